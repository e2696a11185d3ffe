/** English, like the words around them, so that "1,200" means one thing on every screen. */
export const decimal = (value: number, mostDecimals = 3): string =>
  value.toLocaleString('en', { maximumFractionDigits: mostDecimals });

export const money = (value: number, currency: string): string =>
  value.toLocaleString('en', { style: 'currency', currency, trailingZeroDisplay: 'stripIfInteger' });

/** A figure below 100% never shows as 100%. */
export function percent(fraction: number): string {
  const tenths = Math.round(fraction * 1000);
  return `${decimal((fraction < 1 ? Math.min(tenths, 999) : tenths) / 10, 1)}%`;
}

export const counted = (count: number, noun: string): string => `${decimal(count)} ${noun}${count === 1 ? '' : 's'}`;

/** `SUBMITTED` as "Submitted". */
export const spelt = (code: string): string => code[0] + code.slice(1).toLowerCase().replaceAll('_', ' ');

/** Of whole percentages. */
export const percentRange = (least: number = 0, most: number = 100): string =>
  least === most ? `${least}%` : `${least}–${most}%`;
