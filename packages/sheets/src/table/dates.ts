import { Fault } from '../cells/fault.ts';
import { type DateReadings, readDate } from '../cells/read-date.ts';
import type { DateOrder } from '../corrections.ts';
import { says } from '../languages/lexicon.ts';
import { quoted } from '../wording.ts';
import type { CellReader } from './read-entries.ts';
import { type Column, cellOf, isTyped, type SortedTable, sole, writtenIn } from './table.ts';

const ORDERS: Record<DateOrder, string> = { dayFirst: 'Day first', monthFirst: 'Month first' };

type Parsed = Map<string, DateReadings | Fault>;

/** A reader for each column of dates. Their order is the column's, or else the sheet's, or else a question. */
export function dateReaders(table: SortedTable, columns: Column[]): CellReader[] {
  const { entries, grid, corrections } = table;
  // Skipping a row must not change how the others are read.
  const skipped = new Set(corrections.skipRows);
  const rows = [...entries, ...table.body.filter(({ row }) => skipped.has(row))];
  const parsed = columns.map((column): Parsed => {
    const texts = [...new Set(rows.map((row) => writtenIn(row, column)))].filter(
      (text) => text && !says('nothing', text),
    );
    return new Map(texts.map((text) => [text, readDate(text, grid.date1904)]));
  });
  const shown = parsed.map(
    (dates) => new Set([...dates.values()].flatMap((date) => (date instanceof Fault ? [] : (date.shows ?? [])))),
  );
  const ofSheet = sole(new Set(shown.flatMap((orders) => [...orders])));
  return columns.map((column, index) => {
    const order = column.correction.dateOrder ?? sole(shown[index]) ?? corrections.defaults?.dateOrder ?? ofSheet;
    const days = new Map(
      [...parsed[index]].map(([text, date]) => [text, date instanceof Fault ? date : dayOf(text, date, column, order)]),
    );
    remark({ ...table, entries: entries.filter((row) => !isTyped(row, column)) }, column, parsed[index], days);
    const chosen = column.correction.dateOrder ?? corrections.defaults?.dateOrder;
    return (row) =>
      isTyped(row, column) ? typedDay(cellOf(row, column), chosen, grid.date1904) : days.get(cellOf(row, column));
  });
}

/** A person may type a date in another order than the file's, so it is read by itself. */
function typedDay(text: string, chosen: DateOrder | undefined, date1904?: boolean): string | Fault | undefined {
  if (!text || says('nothing', text)) return undefined;
  const date = readDate(text, date1904);
  if (date instanceof Fault) return date;
  const { dayFirst, monthFirst } = date;
  if (!dayFirst || !monthFirst || dayFirst === monthFirst) return dayFirst ?? monthFirst;
  const order = date.shows ?? chosen;
  return order
    ? date[order]
    : new Fault(`${quoted(text)} could be ${dayFirst} or ${monthFirst}. Write the one that you mean.`);
}

function dayOf(
  text: string,
  date: DateReadings,
  column: Column,
  order: DateOrder | undefined,
): string | number | Fault {
  if (date.dayFirst === date.monthFirst) return date.dayFirst as string;
  column.shown.dateOrder = order ?? null;
  const used = column.correction.dateOrder ?? date.shows ?? order;
  if (!used) return Number.NaN;
  return (
    date[used] ?? new Fault(`${quoted(text)} is not a day of the calendar with the ${ORDERS[used].toLowerCase()}.`)
  );
}

function remark({ entries, report }: SortedTable, column: Column, parsed: Parsed, days: Map<string, unknown>): void {
  const dateIn = (text: string): DateReadings => parsed.get(text) as DateReadings;
  const open = entries.find((row) => Number.isNaN(days.get(cellOf(row, column))));
  if (open) {
    const text = cellOf(open, column);
    const answers = (Object.keys(ORDERS) as DateOrder[]).map((dateOrder) => ({
      label: `${ORDERS[dateOrder]}: it is ${dateIn(text)[dateOrder]}`,
      correction: { columns: { [column.shown.letter]: { dateOrder } } },
    }));
    report.ask('dateOrder', [column], {
      row: open.row,
      message: `${quoted(text)} could have the day or the month first.`,
      answers,
    });
  }
  const short = entries.find(
    (row) => typeof days.get(cellOf(row, column)) === 'string' && dateIn(cellOf(row, column)).shortYear,
  );
  if (short)
    report.warn(
      `Years have two digits here, and are taken to come last: ${quoted(cellOf(short, column))} is ${days.get(cellOf(short, column))}.`,
      short.row,
      column,
    );
}
