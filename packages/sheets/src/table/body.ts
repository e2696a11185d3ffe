import type { Corrections } from '../corrections.ts';
import { type Cell, cleaned, indexOfLetter, type Line, letterOf, type Merge } from '../files/grid.ts';
import { SHEET_LIMITS } from '../limits.ts';
import { tooMany } from '../unreadable.ts';
import type { Row } from './table.ts';

/** The rows below the headings, with corrected cells, and with merged cells filled down. */
export function bodyOf(lines: Line[], merges: Merge[], { cells = {} }: Corrections): Row[] {
  const rows: Row[] = lines.map(({ row, cells, hidden, numbers, verbatim, width }, at) => ({
    row,
    cells,
    hidden,
    numbers,
    verbatim,
    width,
    at,
  }));
  /** `replaced` is what the file has in place of a typed text. */
  function put(row: Row, index: number, [text, number]: Cell, replaced?: Cell): void {
    // The lines may be read again, with other corrections.
    if (row.cells === lines[row.at].cells)
      Object.assign(row, { cells: [...row.cells], numbers: row.numbers?.slice(), verbatim: row.verbatim?.slice() });
    if (replaced) row.replaced = (row.replaced ?? new Map()).set(index, replaced);
    setCell(row, index, text, number);
  }

  for (const [address, text] of Object.entries(cells)) {
    const [number, index] = [Number(address.replace(/^\D+/, '')), indexOfLetter(address)];
    const row = rows[firstFrom(rows, number)];
    if (row?.row === number && index < SHEET_LIMITS.columns)
      put(row, index, [cleaned(text)], [row.cells[index] ?? '', row.numbers?.[index]]);
  }

  let filled = 0;
  for (const { top, left, bottom, right } of merges) {
    const head = rows[firstFrom(rows, top)];
    if (head?.row !== top || !head.cells[left]) continue;
    head.spans ||= right > left;
    for (let at = head.at + 1; rows[at]?.row <= bottom; at++) {
      filled += 1 + Math.max(0, left - rows[at].cells.length);
      if (filled > SHEET_LIMITS.cells) throw tooMany('merged cells', SHEET_LIMITS.cells);
      if (`${letterOf(left)}${rows[at].row}` in cells) continue;
      put(rows[at], left, [head.cells[left], head.numbers?.[left]], head.replaced?.get(left));
      rows[at].covered = (rows[at].covered ?? new Map()).set(left, top);
    }
  }
  return rows;
}

function setCell(row: Row, index: number, text: string, number?: number): void {
  while (row.cells.length < index) row.cells.push('');
  row.cells[index] = text;
  while (row.cells.at(-1) === '') row.cells.pop();
  delete row.verbatim?.[index];
  delete row.numbers?.[index];
  if (number !== undefined) row.numbers = Object.assign(row.numbers ?? [], { [index]: number });
}

/** The place of the first row at or below a row number. */
function firstFrom(rows: Row[], number: number): number {
  let [low, high] = [0, rows.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (rows[middle].row < number) low = middle + 1;
    else high = middle;
  }
  return low;
}
