import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export interface Style {
  size: number;
  bold?: boolean;
  colour?: string;
}

/** A font's files. One without a bold file has its outlines thickened. */
interface Face {
  regular: string;
  bold?: string;
  characters: string;
}

/** What a line is not broken within: a Chinese character with its punctuation, or a word up to a space or hyphen. */
const PIECE =
  /[（「《“]*[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}][，。、；：！？）」》”]* *|[^ \p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]+?(?:[-/](?=\p{L})| +|$|(?=[（「《“]*[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]))| +/gu;
const INVISIBLE = /[\p{Cf}\p{Variation_Selector}]/gu;
const THICKENING = 0.03;

/** Sets text in any mixture of alphabets, each character in the first font that has it. */
export class Typesetter {
  private readonly faces = new Map<string, Face>();
  private readonly widths = new Map<string, number>();

  constructor(
    readonly document: PDFKit.PDFDocument,
    fonts: URL,
  ) {
    const faces: Face[] = JSON.parse(readFileSync(new URL('faces.json', fonts), 'utf8'));
    for (const face of faces.reverse()) {
      for (const character of face.characters) if (!/\p{Cc}/u.test(character)) this.faces.set(character, face);
      for (const file of [face.regular, face.bold])
        if (file) document.registerFont(file, fileURLToPath(new URL(file, fonts)));
    }
  }

  /** Lines that each fit the width. Nothing is left out: a character that no font has is spelt as `[U+D55C]`. */
  wrap(text: string, width: number, style: Style): string[] {
    return text.split(/\r\n|[\r\n\u2028\u2029]/).flatMap((paragraph) => {
      const fits = (piece: string, used: number): boolean => used + this.widthOf(piece.trimEnd(), style) <= width;
      const pieces = (this.printable(paragraph).match(PIECE) ?? []).flatMap((piece) =>
        fits(piece, 0) ? piece : (piece.match(/\P{M}\p{M}*|\p{M}+/gu) ?? []),
      );
      const lines = [''];
      let used = 0;
      for (const piece of pieces) {
        if (used > 0 && piece.trim() && !fits(piece, used)) {
          lines.push('');
          used = 0;
        }
        lines[lines.length - 1] += piece;
        used += this.widthOf(piece, style);
      }
      return lines.map((line) => line.trimEnd());
    });
  }

  /** Of a line that `wrap` gave, or of our own words. */
  widthOf(line: string, { size, bold }: Style): number {
    let width = 0;
    for (const [face, text] of this.runsOf(line)) {
      const file = (bold && face.bold) || face.regular;
      const key = `${file} ${text}`;
      if (!this.widths.has(key)) this.widths.set(key, this.document.font(file, 1).widthOfString(text));
      width += (this.widths.get(key) as number) * size;
    }
    return width;
  }

  /** From `x`, or up to it. */
  draw(line: string, x: number, baseline: number, style: Style, align: 'left' | 'right' = 'left'): void {
    const { size, bold, colour = 'black' } = style;
    let start = align === 'left' ? x : x - this.widthOf(line, style);
    for (const [face, text] of this.runsOf(line)) {
      const stroke = bold && !face.bold;
      if (stroke) this.document.strokeColor(colour).lineWidth(size * THICKENING);
      this.document
        .font((bold && face.bold) || face.regular, size)
        .fillColor(colour)
        .text(text, start, baseline, { lineBreak: false, baseline: 'alphabetic', fill: true, stroke });
      start += this.widthOf(text, style);
    }
  }

  private printable(text: string): string {
    return text
      .replace(INVISIBLE, '')
      .normalize('NFC')
      .replace(/[^ -~]/gu, (character) => {
        if (this.faces.has(character)) return character;
        if (/\s/.test(character)) return ' ';
        return `[U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}]`;
      });
  }

  private runsOf(line: string): [Face, string][] {
    const runs: [Face, string][] = [];
    for (const character of line) {
      const [face, last] = [this.faces.get(character) as Face, runs.at(-1)];
      if (last?.[0] === face) last[1] += character;
      else runs.push([face, character]);
    }
    return runs;
  }
}
