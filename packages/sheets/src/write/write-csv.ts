import { setImmediate } from 'node:timers/promises';
import { guardText } from '../fields/canonical-cells.ts';
import { spellDate, type Table, type TableCell, type TableColumn } from './table.ts';

/** Without it, Excel reads UTF-8 as the machine's own code page. */
const BYTE_ORDER_MARK = '\ufeff';
/** Semicolons and tabs too, because other programs split on them. */
const NEEDS_QUOTES = /[",;\t\r\n]|^\s|\s$/;

/** RFC 4180, in UTF-8. Text that starts like a formula gets a leading apostrophe, which the reader takes off. */
export async function writeCsv({ columns, pages }: Table): Promise<Uint8Array> {
  const line = (cells: TableCell[]): string =>
    `${columns.map((column, index) => field(cells[index], column)).join()}\r\n`;
  const chunks = [Buffer.from(BYTE_ORDER_MARK + line(columns.map(({ heading }) => heading)))];
  for await (const rows of pages) {
    chunks.push(Buffer.from(rows.map(line).join('')));
    await setImmediate();
  }
  return Buffer.concat(chunks);
}

function field(cell: TableCell, column: TableColumn): string {
  if (cell === null || cell === undefined) return '';
  if (cell instanceof Date) return spellDate(cell, column);
  if (typeof cell === 'boolean') return cell ? 'yes' : 'no';
  if (typeof cell === 'number') return `${cell}`;
  const text = guardText(cell);
  return NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
