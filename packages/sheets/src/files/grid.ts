import { SHEET_LIMITS } from '../limits.ts';
import { tooMany } from '../unreadable.ts';

/** Titles and headings come on top of the limit on rows. */
const ROWS_ABOVE_TABLE = 100;
const MOST_MERGES = 1_000_000;
const INVISIBLE = /[\0\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]/g;

/** A row that has something in it. */
export interface Line {
  /** As the sheet shows it, from 1. */
  row: number;
  /** Trimmed text. It ends with the last cell that is not empty. */
  cells: string[];
  /** The values of cells that are stored as numbers, which no decimal mark can change. */
  numbers?: number[];
  /** The text of cells before trimming, where that changed it. */
  verbatim?: string[];
  /** In delimited text: how many cells it has, with the empty ones. */
  width?: number;
  hidden?: boolean;
}

/** Rows count from 1, and columns from 0. The ends are included. */
export interface Merge {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

/** Cells, whatever kind of file they came from. */
export interface Grid {
  lines: Line[];
  merges: Merge[];
  delimiter?: string;
  /** Days are counted from 1904, as in workbooks from old Macs. */
  date1904?: boolean;
  /** The first line holds the keys of JSON objects, and is no row of the file. */
  keyed?: boolean;
}

export interface Sheet {
  name: string;
  hidden: boolean;
  /** With `rows`, it may stop after that many. */
  read(rows?: number): Grid;
}

/** A cell as it is shown, and its value if it is stored as a number. */
export type Cell = [text: string, number?: number];

export function cleaned(text: string): string {
  return (/[^ -~]/.test(text) ? text.replace(INVISIBLE, '').normalize() : text).trim();
}

export function letterOf(index: number): string {
  return (index >= 26 ? letterOf(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));
}

/** Of a letter, or of an address such as `C7`. */
export function indexOfLetter(address: string): number {
  let number = 0;
  for (let at = 0; address.charCodeAt(at) >= 65; at++) number = number * 26 + address.charCodeAt(at) - 64;
  return number - 1;
}

/** What has been taken so far. Sheets that are held at the same time share one. */
export class Budget {
  cells = 0;
  characters = 0;
  merges = 0;
}

/** Every reader goes through this, so a file is refused at the cell that passes a limit. */
export class GridBuilder {
  private readonly byRow = new Map<number, Line>();
  private readonly merges: Merge[] = [];
  private readonly budget: Budget;

  constructor(budget = new Budget()) {
    this.budget = budget;
  }

  get rows(): number {
    return this.byRow.size;
  }

  set(row: number, column: number, [raw, number]: Cell, hidden = false): void {
    this.budget.characters += raw.length;
    if (this.budget.characters > SHEET_LIMITS.unpackedBytes) throw tooMany('characters', SHEET_LIMITS.unpackedBytes);
    const text = cleaned(raw);
    if (!text && !(raw && this.byRow.has(row))) return;
    if (!(column >= 0 && column < SHEET_LIMITS.columns)) {
      if (text) throw tooMany('columns', SHEET_LIMITS.columns);
      return;
    }
    const line = this.byRow.get(row) ?? this.newLine(row, hidden);
    if (text !== raw) line.verbatim = Object.assign(line.verbatim ?? [], { [column]: raw.replaceAll('\0', '') });
    if (!text) return;
    this.budget.cells += Math.max(1, column + 1 - line.cells.length);
    if (this.budget.cells > SHEET_LIMITS.cells) throw tooMany('cells', SHEET_LIMITS.cells);
    while (line.cells.length < column) line.cells.push('');
    line.cells[column] = text;
    if (number === undefined) return;
    line.numbers ??= [];
    line.numbers[column] = number;
  }

  lineAt(row: number): Line | undefined {
    return this.byRow.get(row);
  }

  merge(merge: Merge): void {
    if (!(merge.bottom > merge.top || merge.right > merge.left) || !(merge.left >= 0)) return;
    if (++this.budget.merges > MOST_MERGES) throw tooMany('merged cells', MOST_MERGES);
    this.merges.push(merge);
  }

  finish(facts: Partial<Grid> = {}): Grid {
    return { lines: [...this.byRow.values()].sort((a, b) => a.row - b.row), merges: this.merges, ...facts };
  }

  private newLine(row: number, hidden: boolean): Line {
    if (this.byRow.size >= SHEET_LIMITS.rows + ROWS_ABOVE_TABLE) throw tooMany('rows', SHEET_LIMITS.rows);
    const line = { row, cells: [], hidden, numbers: undefined, verbatim: undefined, width: undefined };
    this.byRow.set(row, line);
    return line;
  }
}
