import { quoted, Unreadable } from './reading.ts';

const TIME = String.raw`(?:[T ]\d{1,2}:\d{2}[\d:.]*(?:Z| ?[+-][\d:]+| ?[AP]M)?)?`;
const YEAR_FIRST = new RegExp(String.raw`^(\d{4})[-/.](\d{1,2})[-/.](\d{1,2})${TIME}$`, 'i');
const YEAR_LAST = new RegExp(String.raw`^(\d{1,2})([-/.])(\d{1,2})\2(\d{4})${TIME}$`, 'i');
const MONTH_NAMES = 'january february march april may june july august september october november december'.split(' ');
const MONTHS = MONTH_NAMES.length;
const NAMED_MONTH = /^(?:(\d{1,2})[ -]([a-z]{3,9})|([a-z]{3,9}) (\d{1,2})),?[ -](\d{4})$/;

export type DateOrder = 'dayFirst' | 'monthFirst';

/** The order that a sheet's dates agree on, which settles what 01/02/2030 means. */
export function dateOrderOf(cells: string[]): DateOrder | undefined {
  const shown = new Set(cells.flatMap((cell) => ownOrder(cell) ?? []));
  return shown.size === 1 ? [...shown][0] : undefined;
}

function ownOrder(cell: string): DateOrder | undefined {
  const [, first, separator, second] = YEAR_LAST.exec(cell) ?? [];
  if (Number(second) > MONTHS) return 'monthFirst';
  return Number(first) > MONTHS || separator === '.' ? 'dayFirst' : undefined;
}

/** The day as `2030-01-31`. A time of day is dropped. */
export function readDate(cell: string, sheetOrder: DateOrder | undefined): string {
  const [year, month, day] = partsOf(cell, sheetOrder);
  const iso = `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
  if (new Date(iso).getUTCDate() !== Number(day)) throw new Unreadable(`${quoted(cell)} is not a day of the calendar.`);
  return iso;
}

function partsOf(cell: string, sheetOrder: DateOrder | undefined): string[] {
  const yearFirst = YEAR_FIRST.exec(cell);
  if (yearFirst) return yearFirst.slice(1);
  const named = NAMED_MONTH.exec(cell.toLowerCase());
  const month = named ? MONTH_NAMES.findIndex((name) => name.startsWith(named[2] ?? named[3])) + 1 : 0;
  if (named && month > 0) return [named[5], String(month), named[1] ?? named[4]];
  const yearLast = YEAR_LAST.exec(cell);
  if (!yearLast) throw new Unreadable(`${quoted(cell)} is not read as a date. Write it as year-month-day: 2030-01-31.`);
  const [, first, , second, year] = yearLast;
  const order = ownOrder(cell) ?? sheetOrder;
  if (!order && Number(first) !== Number(second))
    throw new Unreadable(`${quoted(cell)} could have the day or the month first. Write it as year-month-day.`);
  return order === 'monthFirst' ? [year, first, second] : [year, second, first];
}
