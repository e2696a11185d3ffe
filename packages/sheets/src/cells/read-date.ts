import type { DateOrder } from '../corrections.ts';
import { dayOfSerial } from '../files/number-format.ts';
import { folded, monthNamed, says } from '../languages/lexicon.ts';
import { quoted } from '../wording.ts';
import { Fault } from './fault.ts';

const LONGEST_DATE = 60;
const MONTHS = 12;
const TIME = /(?:t|,? +(?:um |at )?)\d{1,2}:\d{2}[\d:.]*(?: ?(?:z|utc|gmt|[+-][\d:]+|[ap]m|uhr))?$/;
const YEAR_FIRST = /^(\d{4}) ?[-/.年] ?(\d{1,2}) ?[-/.月] ?(\d{1,2}) ?[日号]?$|^((?:19|20)\d\d)(\d\d)(\d\d)$/;
const YEAR_LAST = /^(\d{1,2})([-/.]) ?(\d{1,2})\2 ?(\d{4}|\d\d)$/;
const DAY = String.raw`(\d{1,2})(?:st|nd|rd|th|\.)?`;
const NAMED_MONTH = new RegExp(
  String.raw`^(?:${DAY}[ /-]?([a-z]+)\.?|([a-z]+)\.?[ /-]?${DAY}),?[ /-]?(\d{4}|(?<=\D)\d\d)$`,
);
/** A count of days from 1954 to 2119. Any other number is no date. */
const SERIAL = /^[2-7]\d{4}(?:[.,]\d+)?$/;

/** The day, as `2030-01-31`, under each order that gives one. */
export type DateReadings = Partial<Record<DateOrder, string>> & {
  /** The order that the text shows, by a number above 12 or by its points. */
  shows?: DateOrder;
  shortYear?: boolean;
};

/** A time of day is dropped. */
export function readDate(cell: string, date1904 = false): DateReadings | Fault {
  const text = withoutWeekday(folded(cell.slice(0, LONGEST_DATE)).replace(/\s+/g, ' ')).replace(TIME, '');
  const either = (day: string | undefined): DateReadings => ({ dayFirst: day, monthFirst: day });
  const readings = SERIAL.test(text) ? either(dayOfSerial(Number.parseInt(text, 10), date1904)) : spelled(text, either);
  if (!readings) return new Fault(`${quoted(cell)} is not read as a date. Write it as year-month-day: 2030-01-31.`);
  return readings.dayFirst || readings.monthFirst
    ? readings
    : new Fault(`${quoted(cell)} is not a day of the calendar.`);
}

function withoutWeekday(text: string): string {
  const [prefix = '', word = ''] = /^([a-z]+)\.?,? /.exec(text) ?? [];
  return word && says('weekday', word) ? text.slice(prefix.length) : text;
}

function spelled(text: string, either: (day: string | undefined) => DateReadings): DateReadings | undefined {
  const yearFirst = YEAR_FIRST.exec(text)?.slice(1).filter(Boolean);
  if (yearFirst) return either(dayOf(yearFirst[0], yearFirst[1], yearFirst[2]));
  const named = NAMED_MONTH.exec(text);
  const month = named && monthNamed(named[2] ?? named[3]);
  if (named && month)
    return { ...either(dayOf(named[5], String(month), named[1] ?? named[4])), shortYear: named[5].length === 2 };

  const [, first, separator, second, year] = YEAR_LAST.exec(text) ?? [];
  if (!year) return undefined;
  const dayFirst = Number(first) > MONTHS || separator === '.' ? 'dayFirst' : undefined;
  return {
    dayFirst: dayOf(year, second, first),
    monthFirst: dayOf(year, first, second),
    shows: Number(second) > MONTHS ? 'monthFirst' : dayFirst,
    shortYear: year.length === 2,
  };
}

function dayOf(year: string, month: string, day: string): string | undefined {
  const iso = `${year.padStart(4, '20')}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
  return new Date(iso).getUTCDate() === Number(day) ? iso : undefined;
}
