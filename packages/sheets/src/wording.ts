const QUOTED_LENGTH = 60;

export const shortened = (text: string, length = QUOTED_LENGTH): string =>
  text.length > length ? `${text.slice(0, length).replace(/[\ud800-\udbff]$/, '')}…` : text;

export const quoted = (text: string): string => `"${shortened(text)}"`;

const NUMBER = new Intl.NumberFormat('en', { maximumFractionDigits: 4 });

export const figure = (value: number): string => NUMBER.format(value);
