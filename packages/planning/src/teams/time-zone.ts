import { z } from 'zod';
import { text } from '../input/fields.ts';

const HOUR_MS = 3_600_000;

/** An IANA name. Abbreviations and offsets are refused: "IST" is three zones, and "+01:00" knows no summer time. */
export const timeZone = text(100).transform((name, context) => {
  const known = /^(UTC|[a-z]+\/.+)$/i.test(name) && knownAs(name);
  if (!known) context.addIssue('must be an IANA name, such as Europe/Berlin or UTC');
  // Intl mends the case, but it also turns some of today's names into older ones.
  return known ? (known.toLowerCase() === name.toLowerCase() ? known : name) : z.NEVER;
});

function knownAs(name: string): string | undefined {
  try {
    return new Intl.DateTimeFormat('en', { timeZone: name }).resolvedOptions().timeZone;
  } catch {
    return undefined;
  }
}

/** What the clocks of a zone show at a moment: `2027-01-11 08:30:00`. */
export function clockOf(zone: string): (moment: Date) => string {
  const digits = '2-digit';
  const format = new Intl.DateTimeFormat('en', {
    timeZone: zone,
    year: 'numeric',
    month: digits,
    day: digits,
    hour: digits,
    minute: digits,
    second: digits,
    hourCycle: 'h23',
  });
  return (moment) => {
    const parts = Object.fromEntries(format.formatToParts(moment).map(({ type, value }) => [type, value]));
    return `${parts.year}-${parts.month}-${parts.day} ${parts.hour}:${parts.minute}:${parts.second}`;
  };
}

/** The first moment of a calendar day in a zone. It is searched for, because some zones skip midnight in spring. */
export function startOfDay(day: Date, zone: string): Date {
  const clock = clockOf(zone);
  let [before, within] = [day.getTime() - 24 * HOUR_MS, day.getTime() + 24 * HOUR_MS];
  while (within - before > 1) {
    const middle = Math.floor((before + within) / 2);
    const [year, month, date] = clock(new Date(middle)).split(/[- ]/).map(Number);
    if (Date.UTC(year, month - 1, date) < day.getTime()) before = middle;
    else within = middle;
  }
  return new Date(within);
}

/** The date in a zone now: `2027-01-11`. */
export const todayIn = (zone: string): string => clockOf(zone)(new Date()).slice(0, 10);
