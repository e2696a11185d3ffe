import { tidy } from '../cells/read-number.ts';
import type { Cell } from './grid.ts';

const DAY_MS = 86_400_000;
const LAST_SERIAL = 2_958_465;
const LITERAL = /"[^"]*"|\\.|[_*].|\[[^\]]*\]/g;

export type NumberFormat = (value: number) => Cell;

/** Drops the noise that a formula leaves in a float, as a spreadsheet does. */
export const plainNumber: NumberFormat = (value) => [String(Number.isInteger(value) ? value : tidy(value)), value];

/** A spreadsheet's count of days, as `2030-01-31`. */
export function dayOfSerial(serial: number, date1904 = false): string | undefined {
  if (!(serial >= 0 && serial <= LAST_SERIAL)) return undefined;
  const origin = date1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  return new Date(origin + Math.floor(serial + 1e-8) * DAY_MS).toISOString().slice(0, 10);
}

/** Keeps what a format adds to a number's meaning: that it is a date, its leading zeros, its unit. It never rounds. */
export function numberFormat(code: string, date1904: boolean): NumberFormat {
  const [section] = code.slice(0, 255).split(';');
  const bare = section.replace(LITERAL, '').replace(/general|e[+-]/gi, '0');
  if (/[dy]|mmm/i.test(bare))
    // With no number beside it: a weight that a spreadsheet turned into a date must not pass as 46,000 kg.
    return (value) => [dayOfSerial(value, date1904) ?? '#DATE!'];
  if (bare.includes('%')) return (value) => [`${plainNumber(value * 100)[0]}%`, value];

  const shown = section.replace(/general/i, '#').replace(LITERAL, (literal) => {
    const text = literal[0] === '"' ? literal.slice(1, -1) : literal[0] === '\\' ? literal[1] : '';
    // Hidden from the search for digits below.
    return text.replaceAll('0', '\ue000').replaceAll('#', '\ue001');
  });
  const restored = (text: string): string => text.replaceAll('\ue000', '0').replaceAll('\ue001', '#');
  const digits = shown.match(/0/g)?.length ?? 0;
  if (digits > 1 && !/[.,#?]/.test(bare))
    return (value) => {
      if (!Number.isSafeInteger(value) || value < 0) return plainNumber(value);
      const padded = [...String(value).padStart(digits, '0')];
      let left = digits;
      return [restored(shown.replace(/0/g, () => padded.splice(0, padded.length - --left).join(''))), value];
    };
  // After a trailing comma the unit is that of the value in thousands.
  const unit = /[0#],+$/.test(bare.trim()) ? '' : restored(/[0#?]([^0#?]*)$/.exec(shown)?.[1] ?? '').trim();
  return /^\p{L}/u.test(unit) ? (value) => [`${plainNumber(value)[0]} ${unit}`, value] : plainNumber;
}
