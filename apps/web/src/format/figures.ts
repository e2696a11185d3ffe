/** English, like the words around them, so that "1,200" means one thing on every screen. */
export const decimal = (value: number, mostDecimals = 3): string =>
  value.toLocaleString('en', { maximumFractionDigits: mostDecimals });

export const kg = (value: number): string => `${decimal(value)}\u00a0kg`;
export const m3 = (value: number): string => `${decimal(value, value < 0.01 ? 6 : 3)}\u00a0m³`;
export const ldm = (value: number): string => `${decimal(value)}\u00a0ldm`;

/** False when no dimension is given. */
export function size({
  lengthM,
  widthM,
  heightM,
}: Record<'lengthM' | 'widthM' | 'heightM', number | null>): string | false {
  const sides = [lengthM, widthM, heightM];
  return sides.some((side) => side !== null) && `${sides.map((side) => side ?? '–').join(' × ')} m`;
}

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
