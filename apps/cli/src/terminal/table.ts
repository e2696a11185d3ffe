import { printable } from './printable.ts';

export interface TableColumn<Row> {
  title: string;
  cell(row: Row): string;
  alignRight?: boolean;
}

/** One long text must not push every other row's cells off the screen. */
const WIDEST_PADDING = 40;
const DOUBLE_WIDTH = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\uff01-\uff60]/gu;

/** Aligned lines. A column whose cells are all empty is left out. */
export function table<Row>(columns: TableColumn<Row>[], rows: Row[]): string[] {
  const filled = columns.flatMap(({ title, cell, alignRight }) => {
    const cells = rows.map((row) => printable(cell(row)));
    if (!cells.some(Boolean)) return [];
    const texts = [title, ...cells];
    const width = texts.reduce((widest, text) => Math.min(WIDEST_PADDING, Math.max(widest, widthOf(text))), 0);
    const padding = (text: string): string => ' '.repeat(Math.max(0, width - widthOf(text)));
    return [texts.map((text) => (alignRight ? padding(text) + text : text + padding(text)))];
  });
  return (filled[0] ?? []).map((_, line) =>
    filled
      .map((texts) => texts[line])
      .join('  ')
      .trimEnd(),
  );
}

function widthOf(text: string): number {
  return [...text.replace(/\p{Mn}/gu, '').replace(DOUBLE_WIDTH, '  ')].length;
}

/** Blocks of lines with an empty line between them. */
export function paragraphs(...blocks: string[][]): string[] {
  return blocks.filter(({ length }) => length > 0).flatMap((lines, index) => (index > 0 ? ['', ...lines] : lines));
}
