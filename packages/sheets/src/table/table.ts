import type { Figure } from '../cells/read-amount.ts';
import type { ColumnCorrection, Corrections } from '../corrections.ts';
import type { Field, FieldFacts } from '../fields/catalogue.ts';
import type { Unit } from '../fields/units.ts';
import type { Cell, Grid, Line } from '../files/grid.ts';
import type { OpenedFile } from '../files/opened-file.ts';
import type { Interpreter, Meaning } from '../headings/meaning.ts';
import type { Phrase } from '../headings/phrase.ts';
import type { ReadOptions, SheetColumn } from '../reading.ts';
import type { Report } from './report.ts';

/** What an import asks of the reader beyond the rest. */
export interface TableOptions extends ReadOptions {
  /** The rows may change stored records, so a quantity that no column gives is no error. It is read as 0. */
  updates?: boolean;
  /** Shared by the readings of one file. */
  opened?: OpenedFile;
}

/** The words and fields by which a list of shipments, or of vehicles, is read. */
export interface ListVocabulary {
  /** One entry, in messages. */
  noun: string;
  /** Also the list's key in a JSON file. */
  plural: string;
  fields: Partial<Record<Field, FieldFacts>>;
  required: Field[];
  interpret: Interpreter;
  /** The headings of an export. */
  exported: string[];
}

/** A line below the headings. */
export interface Row extends Line {
  /** Its place in the body, which indexes a column's figures. */
  at: number;
  /** The cells that are merged with the row above, each with the row in which its merge starts. */
  covered?: Map<number, number>;
  /** The cells that a person typed, each with what the file has there. */
  replaced?: Map<number, Cell>;
  /** One of its cells is merged across columns. */
  spans?: boolean;
  /** A program wrote it in the format's own words, so it is an entry, and its text is exact. */
  exact?: boolean;
}

export interface Column {
  index: number;
  heading: string;
  /** For messages: the heading in quotation marks, or the letter. */
  name: string;
  phrase: Phrase;
  meaning?: Meaning;
  correction: ColumnCorrection;
  shown: SheetColumn;
  /** By row, where it holds numbers. There is one series, or for `dimensions` one for each of `SIDES`. */
  series: Figure[][];
  /** The same before any typed cell took a place in it. */
  written?: Figure[][];
  /** Of the cells that name none. */
  unit?: Unit;
  /** What a "ton" is in its cells. */
  ton?: Unit;
  unitFrom?: 'correction' | 'sheet' | 'assumption' | 'cross-check';
  /** A cell whose mark was taken for one of thousands, which no number in the sheet proves. */
  thousandsIn?: string;
  /** Where ranges of carton numbers are split in two, the column of their ends. */
  lastNumbers?: Column;
  /** The column that names the unit of each of its cells. */
  unitColumn?: Column;
}

export interface Table extends Pick<TableOptions, 'updates' | 'usUnits'> {
  kind: ListVocabulary;
  grid: Grid;
  corrections: Corrections;
  report: Report;
  columns: Column[];
  /** The lines above the headings. */
  above: Line[];
  headings: Line[];
  body: Row[];
}

/** A row of totals. */
export interface Total {
  row: Row;
  /** How many entries are above it. */
  after: number;
}

/** A table whose rows have been told apart. */
export interface SortedTable extends Table {
  entries: Row[];
  totals: Total[];
}

export const cellOf = (row: Line, { index }: Column): string => row.cells[index] ?? '';

/** Only this is evidence of how a column is written. Otherwise, fixing one cell could change how the others are read. */
export const writtenIn = (row: Row, column: Column): string =>
  row.replaced?.get(column.index)?.[0] ?? cellOf(row, column);

export const isTyped = (row: Row, { index }: Column): boolean => row.replaced?.has(index) ?? false;

export const isCovered = (row: Row, { index }: Column): boolean => row.covered?.has(index) ?? false;

export const columnsFor = ({ columns }: Table, ...fields: Field[]): Column[] =>
  columns.filter(({ meaning }) => meaning && fields.includes(meaning.field));

/** Enough rows to judge a column by, spread over the whole list. */
export function sampleOf<Item>(rows: Item[], size = 400): Item[] {
  if (rows.length <= size) return rows;
  return Array.from({ length: size }, (_, index) => rows[Math.floor((index * rows.length) / size)]);
}

/** Undefined unless there is exactly one. */
export const sole = <Item>(items: Set<Item>): Item | undefined => (items.size === 1 ? [...items][0] : undefined);

export const median = (values: number[]): number | undefined =>
  values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
