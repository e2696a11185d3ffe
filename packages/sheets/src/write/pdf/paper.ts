import type { Strip } from './paginate.ts';
import type { Style, Typesetter } from './typesetter.ts';

/** In points. */
export const MARGIN = 36;
export const GREY = '#555555';
export const BODY: Style = { size: 9 };
export const STRONG: Style = { size: 9, bold: true };
export const SMALL: Style = { size: 8, colour: GREY };
export const TITLE: Style = { size: 15, bold: true };

export interface Paper {
  type: Typesetter;
  /** Between the margins. */
  width: number;
}

const LEADING = 1.4;

export function rule({ type, width }: Paper, y: number, weight: number, from = 0, length = width): void {
  type.document
    .moveTo(MARGIN + from, y)
    .lineTo(MARGIN + from + length, y)
    .lineWidth(weight)
    .stroke(weight < 0.5 ? '#999999' : 'black');
}

/** With `mostLines`, only for text that is printed in full elsewhere. */
export function paragraph({ type, width }: Paper, text: string, style: Style, mostLines = Infinity): Strip[] {
  const lines = type.wrap(text, width - style.size, style);
  return lines.slice(0, mostLines).map((line, index) => ({
    height: style.size * LEADING,
    draw(top: number): void {
      const cut = index === mostLines - 1 && lines.length > mostLines;
      type.draw(cut ? `${line}…` : line, MARGIN, top + style.size, style);
    },
  }));
}
