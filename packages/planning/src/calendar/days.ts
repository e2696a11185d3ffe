export const DAY_MS = 86_400_000;

/** A negative count goes back. Days are those of UTC, so each has 24 hours. */
export const daysAfter = (day: Date, days: number): Date => new Date(day.getTime() + days * DAY_MS);

export const daysFromNow = (days: number): Date => daysAfter(new Date(), days);
