import { type Grid, letterOf } from '../files/grid.ts';
import { Unreadable } from '../unreadable.ts';
import { HEADER_WITHIN_ROWS, type Header, headerScore, TWO_QUANTITIES } from './find-header.ts';
import type { Interpreter } from './meaning.ts';

/** Refuses the layouts of printed tables, of which only a part would be read. */
export function checkLayout({ lines }: Grid, { main, score }: Header, interpret: Interpreter): void {
  const firstCells = lines.slice(0, HEADER_WITHIN_ROWS).map(({ cells }) => cells.find(Boolean) ?? '');
  if (score < TWO_QUANTITIES && headerScore(firstCells, interpret) >= TWO_QUANTITIES)
    throw new Unreadable(
      'The headings run down the first column. Copy the table, and paste it transposed, so that they are in a row.',
    );

  const headings = main.cells.filter(Boolean);
  const width = headings.indexOf(headings[0], 1);
  const repeats =
    width > 1 && headings.length % width === 0 && headings.every((text, at) => text === headings[at % width]);
  if (repeats) {
    const letter = letterOf(main.cells.indexOf(headings[0], main.cells.indexOf(headings[0]) + 1));
    throw new Unreadable(
      `The headings start again in column ${letter}, so the table is in parts side by side. Move them below one another.`,
      main.row,
    );
  }
}
