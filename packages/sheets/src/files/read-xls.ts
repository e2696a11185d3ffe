import { createRequire } from 'node:module';
import type * as Library from '@e965/xlsx';
import { SHEET_LIMITS } from '../limits.ts';
import { damaged, Unreadable } from '../unreadable.ts';
import { figure } from '../wording.ts';
import { hasEndlessChain } from './compound-file.ts';
import { type Cell, type Grid, GridBuilder, type Sheet } from './grid.ts';
import { type NumberFormat, numberFormat } from './number-format.ts';
import { encrypted } from './unzip.ts';

const ERRORS = new Map([
  [0x00, '#NULL!'],
  [0x07, '#DIV/0!'],
  [0x0f, '#VALUE!'],
  [0x17, '#REF!'],
  [0x1d, '#NAME?'],
  [0x24, '#NUM!'],
]);

/** The types of record: MulRk, then Formula, RString, LabelSst, Number, Label, BoolErr and RK. */
const RUN_OF_NUMBERS = 0xbd;
const ONE_CELL = new Set([0x06, 0xd6, 0xfd, 0x203, 0x204, 0x205, 0x27e]);

/** The binary workbooks of Excel up to 2003. */
export function xlsSheets(bytes: Uint8Array): Sheet[] {
  const { SheetNames, Sheets, Workbook } = parsed(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
  const date1904 = Boolean(Workbook?.WBProps?.date1904);
  return SheetNames.map((name, index) => ({
    name,
    hidden: Boolean(Workbook?.Sheets?.[index]?.Hidden),
    read: (rows) => gridOf(Sheets[name] ?? {}, date1904, rows),
  }));
}

function parsed(bytes: Buffer): Library.WorkBook {
  // A newer workbook with a password is wrapped in this format.
  if (bytes.includes('EncryptedPackage', 0, 'utf16le')) throw encrypted();
  // Loaded here, as it takes longer than starting the whole command.
  const library: typeof Library = createRequire(import.meta.url)('@e965/xlsx');
  try {
    if (hasEndlessChain(bytes)) throw damaged();
    const file = library.CFB.read(bytes, { type: 'buffer' });
    const records = library.CFB.find(file, '/Workbook') ?? library.CFB.find(file, '/Book');
    if (records && filledCells(records.content) > SHEET_LIMITS.xlsCells) throw tooManyCells();
    // Without the styles, cells that are only formatted cost nothing.
    return library.read(bytes, { dense: true, cellNF: true, cellText: false, cellFormula: false, cellHTML: false });
  } catch (error) {
    if (error instanceof Unreadable) throw error;
    throw /password|encrypt/i.test(String(error)) ? encrypted() : damaged();
  }
}

/** The library builds every cell of every sheet at once, so they are counted first. */
function filledCells(records: ArrayLike<number>): number {
  const word = (at: number): number => records[at] + records[at + 1] * 256;
  let cells = 0;
  for (let at = 0; at + 4 <= records.length; at += 4 + word(at + 2)) {
    if (word(at) === RUN_OF_NUMBERS) cells += Math.max(1, (word(at + 2) - 6) / 6);
    else if (ONE_CELL.has(word(at))) cells++;
  }
  return cells;
}

const tooManyCells = (): Unreadable =>
  new Unreadable(
    `The workbook has too many cells; the limit for an .xls file is ${figure(SHEET_LIMITS.xlsCells)}. Save it as .xlsx, or split it.`,
  );

function gridOf(sheet: Library.WorkSheet, date1904: boolean, rows = Infinity): Grid {
  const grid = new GridBuilder();
  const formats = new Map<string, NumberFormat>();
  function cellOf({ t: type, v: value, z }: Library.CellObject): Cell {
    if (type === 'e') return [ERRORS.get(Number(value)) ?? '#N/A'];
    if (typeof value === 'boolean') return [value ? 'TRUE' : 'FALSE'];
    if (typeof value !== 'number') return [String(value ?? '')];
    const code = String(z ?? 'General');
    const format = formats.get(code) ?? numberFormat(code, date1904);
    formats.set(code, format);
    return format(value);
  }
  sheet['!data']?.forEach((cells: Library.CellObject[], index: number) => {
    if (grid.rows > rows) return;
    cells?.forEach((cell, column) => {
      if (cell) grid.set(index + 1, column, cellOf(cell), sheet['!rows']?.[index]?.hidden);
    });
  });
  for (const { s, e } of sheet['!merges'] ?? []) grid.merge({ top: s.r + 1, left: s.c, bottom: e.r + 1, right: e.c });
  return grid.finish({ date1904 });
}
