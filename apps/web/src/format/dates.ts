const DAY = new Intl.DateTimeFormat('en-GB', {
  weekday: 'short',
  day: 'numeric',
  month: 'short',
  year: 'numeric',
  timeZone: 'UTC',
});
const MOMENT = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'short' });

/** `2027-01-11` as "Mon, 11 Jan 2027". */
export const day = (date: string): string => DAY.format(new Date(date));

export const moment = (dateTime: string): string => MOMENT.format(new Date(dateTime));

/** By the browser's calendar. */
export function daysFromToday(days: number): string {
  const now = new Date();
  return new Date(Date.UTC(now.getFullYear(), now.getMonth(), now.getDate() + days)).toISOString().slice(0, 10);
}
