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

export const DAY_MS = 86_400_000;

export const isoDate = (ms: number): string => new Date(ms).toISOString().slice(0, 10);

export const daysAfter = (date: string, days: number): string => isoDate(Date.parse(date) + days * DAY_MS);

/** Whether it is a day of the calendar, as a date box would give it. `2027-02-30` is not. */
export const isDate = (text: string): boolean =>
  /^(19|[2-9]\d)\d\d-\d\d-\d\d$/.test(text) && !Number.isNaN(Date.parse(text)) && daysAfter(text, 0) === text;
