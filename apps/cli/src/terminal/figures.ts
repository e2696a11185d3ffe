const NUMBER = new Intl.NumberFormat('en', { maximumFractionDigits: 6 });
/** Below the smallest real shortfall that matters, above the noise of adding two shares. */
const FULL = 1 - 1e-15;

export const figure = (value: number): string => NUMBER.format(value);

export const counted = (count: number, noun: string): string => `${figure(count)} ${noun}${count === 1 ? '' : 's'}`;

/** A share below 1 never rounds up to 100%. */
export function percent(share: number): string {
  const rounded = Math.round(share * 10_000) / 100;
  return `${share < FULL ? Math.min(rounded, 99.99) : rounded}%`;
}
