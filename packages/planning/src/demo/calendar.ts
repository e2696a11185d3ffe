import { daysAfter } from '../calendar/days.ts';

export const isWorkingDay = (day: Date): boolean => day.getUTCDay() % 6 !== 0;

/** A negative count goes back. */
export function workingDaysAfter(day: Date, count: number): Date {
  if (count === 0) return day;
  const step = Math.sign(count);
  const next = daysAfter(day, step);
  return workingDaysAfter(next, isWorkingDay(next) ? count - step : count);
}

const format = new Intl.DateTimeFormat('en-GB', { weekday: 'short', day: 'numeric', month: 'short', timeZone: 'UTC' });

/** `Mon 11 Jan` */
export const dayName = (day: Date): string => format.format(day).replace(',', '');
