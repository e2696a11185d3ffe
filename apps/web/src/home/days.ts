import { DAY_MS, isoDate } from '../format/dates.ts';

const format = (options: Intl.DateTimeFormatOptions): ((date: string) => string) => {
  const formatter = new Intl.DateTimeFormat('en-GB', { ...options, timeZone: 'UTC' });
  return (date) => formatter.format(new Date(date));
};

export const longDay = format({ weekday: 'long', day: 'numeric', month: 'long' });
export const monthName = format({ month: 'long' });
const shortDay = format({ weekday: 'short', day: 'numeric', month: 'short' });

/** The first and last day of the date's month. */
export function monthOf(date: string): { from: string; to: string } {
  const [year, month] = date.split('-').map(Number);
  return { from: isoDate(Date.UTC(year, month - 1, 1)), to: isoDate(Date.UTC(year, month, 0)) };
}

/** "Tomorrow", "3 days ago" or "Mon 11 Jan". */
export function relativeDay(date: string, today: string): string {
  const days = (Date.parse(date) - Date.parse(today)) / DAY_MS;
  if (days < -1) return `${(-days).toLocaleString('en')} days ago`;
  return ['Yesterday', 'Today', 'Tomorrow'][days + 1] ?? shortDay(date);
}
