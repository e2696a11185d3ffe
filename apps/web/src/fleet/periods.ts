import { DAY_MS } from '../format/dates.ts';

export interface Period {
  from: string;
  to: string;
  count: number | null;
}

/** The API takes no longer period. */
const MOST_DAYS = 366;

const daysBetween = (first: string, second: string): number => (Date.parse(second) - Date.parse(first)) / DAY_MS;

/** Joins days that follow each other with the same count. They must be in order. */
export function periodsOf(days: { date: string; count: number | null }[]): Period[] {
  const periods: Period[] = [];
  for (const { date, count } of days) {
    const last = periods.at(-1);
    if (last?.count === count && daysBetween(last.to, date) === 1 && daysBetween(last.from, date) < MOST_DAYS)
      last.to = date;
    else periods.push({ from: date, to: date, count });
  }
  return periods;
}
