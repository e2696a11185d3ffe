import writeXlsxFile, { type Cell, type Row } from 'write-excel-file/node';
import { spellDate, type TableCell, type TableColumn } from './table.ts';

export interface Sheet {
  name: string;
  columns: TableColumn[];
  rows: TableCell[][];
}

/** What XML cannot hold or would change, and an underscore that would read as the start of an escape. */
const NEEDS_ESCAPE = /[^\P{Cc}\t\n]|[\ufffd\p{Noncharacter_Code_Point}\p{Surrogate}]|_(?=x[0-9a-f]{4})/giu;
/** Before it, Excel and other programs count days differently. */
const FIRST_SAFE_DAY = new Date('1900-03-01');
const TEXT_FORMAT = '@';
const ROWS_TO_TYPE_IN = 1000;
const ROWS_MEASURED = 200;
const WIDEST = 50;

export function buildWorkbook(sheets: Sheet[]): Promise<Uint8Array> {
  return writeXlsxFile(
    sheets.map(({ name, columns, rows }) => ({
      sheet: name,
      stickyRowsCount: 1,
      columns: columns.map((column, index) => ({ width: column.width ?? widthOf(column, index, rows) })),
      data: [
        columns.map(({ heading }): Cell => ({ value: escaped(heading), fontWeight: 'bold' })),
        ...rows.map((cells) => columns.map((column, index) => cellOf(cells[index], column))),
        ...blankRows(columns),
      ],
    })),
  ).toBuffer();
}

function cellOf(value: TableCell, column: TableColumn): Cell {
  if (typeof value === 'string') return escaped(value);
  if (value instanceof Date) {
    if (value < FIRST_SAFE_DAY) return spellDate(value, column);
    return { value, format: column.withTime ? 'yyyy-mm-dd hh:mm:ss' : 'yyyy-mm-dd' };
  }
  return typeof value === 'number' && column.numberFormat ? { value, format: column.numberFormat } : value;
}

/** In the file format's own `_x000D_` notation. */
function escaped(text: string): string {
  const spelt = (characters: string): string =>
    characters.replace(/./gs, (unit) => `_x${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`);
  // The library keeps its strings as the keys of a plain object, where "constructor" is taken.
  if (text in Object.prototype) return text.slice(0, -1) + spelt(text.slice(-1));
  return text.replace(NEEDS_ESCAPE, spelt);
}

function blankRows(columns: TableColumn[]): Row[] {
  if (!columns.some(({ typedAsText }) => typedAsText)) return [];
  const row = (): Row => columns.map(({ typedAsText }) => (typedAsText ? { type: String, format: TEXT_FORMAT } : null));
  return Array.from({ length: ROWS_TO_TYPE_IN }, row);
}

function widthOf(column: TableColumn, index: number, rows: TableCell[][]): number {
  const lengths = rows.slice(0, ROWS_MEASURED).map(({ [index]: cell }) => {
    if (cell instanceof Date) return spellDate(cell, column).length;
    // A Chinese character is as wide as two letters.
    return typeof cell === 'string' ? cell.replace(/\p{Script=Han}/gu, '..').length : Math.min(`${cell}`.length, 12);
  });
  return Math.min(WIDEST, Math.max(column.heading.length, ...lengths) + 3);
}
