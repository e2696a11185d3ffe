import { daysAfter } from '../calendar/days.ts';
import { isoDate } from '../input/fields.ts';
import type { Period } from './history.ts';

/** As many whole months, for a period of whole months, and otherwise as many days. Null if it would begin before 1900. */
export function periodBefore({ from, to }: Period): Period | null {
  const [start, end] = [new Date(from), daysAfter(new Date(to), 1)];
  if (end <= start) return null;
  const months = (end.getUTCFullYear() - start.getUTCFullYear()) * 12 + end.getUTCMonth() - start.getUTCMonth();
  const earlier =
    start.getUTCDate() === 1 && end.getUTCDate() === 1
      ? new Date(Date.UTC(start.getUTCFullYear(), start.getUTCMonth() - months))
      : new Date(2 * +start - +end);
  return earlier.getUTCFullYear() < 1900 ? null : { from: isoDate(earlier), to: isoDate(daysAfter(start, -1)) };
}
