import { SHEET_LIMITS } from '../limits.ts';
import { type Grid, GridBuilder } from './grid.ts';
import { attribute, countAttribute, scanMarkup } from './scan-markup.ts';

/** The tables of a web page, one below the other. Many systems export one under the name .xls. */
export function htmlGrid(markup: string): Grid {
  const grid = new GridBuilder();
  /** For each column, the last row that a cell from above reaches. */
  const takenUntil: number[] = new Array(SHEET_LIMITS.columns).fill(0);
  let [row, column, hidden, text] = [0, 0, false, ''];
  let cell: string | undefined;

  // End tags are optional, so the next cell or row also ends a cell.
  function endCell(): void {
    if (cell === undefined) return;
    while (takenUntil[column] >= row) column++;
    const [bottom, right] = [row + countAttribute(cell, 'rowspan') - 1, column + countAttribute(cell, 'colspan') - 1];
    const number = Number(attribute(cell, 'num') || Number.NaN);
    const isPlainNumber = Number.isFinite(number) && /^[\d.,' -]+$/.test(text.trim()) && !/\d[.-]\d+[.-]\d/.test(text);
    grid.set(row, column, [text.trim(), isPlainNumber ? number : undefined], hidden);
    grid.merge({ top: row, left: column, bottom, right });
    takenUntil.fill(bottom, column, right + 1);
    [cell, column] = [undefined, right + 1];
  }

  scanMarkup(markup, {
    open(tag, attributes) {
      const name = tag.toLowerCase();
      if (name === 'td' || name === 'th' || name === 'tr') endCell();
      if (name === 'td' || name === 'th') [cell, text, row] = [attributes, '', Math.max(1, row)];
      else if (name === 'tr') [row, column, hidden] = [row + 1, 0, /display:\s*none/i.test(attributes)];
      else if (name === 'br' || name === 'p' || name === 'div') text += '\n';
    },
    text(part) {
      if (cell !== undefined) text += part.replace(/\s+/g, ' ');
    },
    close(tag) {
      if (/^(t[dhr]|table)$/i.test(tag)) endCell();
    },
  });
  endCell();
  return grid.finish();
}
