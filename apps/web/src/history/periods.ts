import { DAY_MS, daysAfter, isoDate } from '../format/dates.ts';

export interface Period {
  from: string;
  to: string;
}

export type Step = 'DAY' | 'WEEK' | 'MONTH';

const dayNumber = (date: string): number => Date.parse(date) / DAY_MS;
const monthNumber = (date: string): number => Number(date.slice(0, 4)) * 12 + Number(date.slice(5, 7)) - 1;
const firstOfMonth = (month: number): string => isoDate(Date.UTC(Math.floor(month / 12), month % 12));
/** Day 0 was a Thursday. */
const weekNumber = (date: string): number => Math.floor((dayNumber(date) + 3) / 7);

const months = (first: number, count: number): Period => ({
  from: firstOfMonth(first),
  to: daysAfter(firstOfMonth(first + count), -1),
});

/** By name. The first is the default: it reaches to the last approved departure, so that a new approval is seen. */
export function presetsOf(today: string, extent: Period): Record<string, Period> {
  const month = monthNumber(today);
  const lastDays = (days: number): Period => ({ from: daysAfter(today, 1 - days), to: today });
  return {
    ...(extent.to > today && { '90 days and ahead': { ...lastDays(90), to: extent.to } }),
    'Last 90 days': lastDays(90),
    'Last 30 days': lastDays(30),
    'Last 7 days': lastDays(7),
    'This month': months(month, 1),
    'Last month': months(month - 1, 1),
    'This year': months(month - (month % 12), 12),
    'Last year': months(month - (month % 12) - 12, 12),
    'All time': { from: extent.from, to: extent.to },
  };
}

/** The step that gives a chart a readable number of points. */
export function stepFor({ from, to }: Period): Step {
  const days = dayNumber(to) - dayNumber(from);
  return days <= 45 ? 'DAY' : days <= 400 ? 'WEEK' : 'MONTH';
}

const NUMBERS = { DAY: dayNumber, WEEK: weekNumber, MONTH: monthNumber };

/** How many steps into its period a day lies, so that two periods can share an axis. */
export const placeOf = (date: string, { from }: Period, step: Step): number =>
  NUMBERS[step](date) - NUMBERS[step](from);

/** The first day of the step at that place. */
export function dayAt(place: number, { from }: Period, step: Step): string {
  const number = NUMBERS[step](from) + place;
  return step === 'MONTH' ? firstOfMonth(number) : isoDate((step === 'WEEK' ? number * 7 - 3 : number) * DAY_MS);
}

const SPAN = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeZone: 'UTC' });

/** "4 – 10 Jan 2027". */
export const spanOf = ({ from, to }: Period): string => SPAN.formatRange(new Date(from), new Date(to));
