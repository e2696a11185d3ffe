import type { Units } from './units.ts';

/** A metric figure in one of the server's sentences. What is in quotation marks is a user's own text. */
const FIGURE = /"[^"]*"|(\d[\d,]*(?:\.\d+)?) (kg|m³)(?!\w)/g;

/** The server words its sentences in metric units. For a US team, each weight and volume gets its own beside it. */
export function inUnits(sentence: string, { weight, volume }: Units): string {
  if (weight.metric === 1) return sentence;
  return sentence.replace(FIGURE, (whole, figure?: string, symbol?: string) =>
    figure ? `${whole} (${(symbol === 'kg' ? weight : volume)(Number(figure.replaceAll(',', '')))})` : whole,
  );
}
