import type { z } from 'zod';
import { Fault } from '../cells/fault.ts';
import { isFormulaError, WORD_READERS } from '../cells/read-words.ts';
import { FIELDS, type Field } from '../fields/catalogue.ts';
import { quoted } from '../wording.ts';
import { candidatesFor } from './choose-columns.ts';
import { dateReaders } from './dates.ts';
import { type Column, cellOf, type Row, type SortedTable } from './table.ts';
import { takeColumn, valueAt } from './take-column.ts';

/** Gives a value, a `Fault`, undefined for an empty cell, or NaN while a question is open. */
export type CellReader = (row: Row) => unknown;

export interface FieldReader {
  field: Field;
  column: Column;
  read: CellReader;
}

/** The place of a row among those that share a reference. */
export interface OrderLine {
  reference: string;
  line: number;
  lines: number;
  /** Its group is the order's reference, and not one that the sheet states. */
  grouped: boolean;
}

/** What one row has given so far. */
export class Draft {
  readonly row: Row;
  readonly values: Partial<Record<Field, unknown>> = {};
  readonly faults: { column?: Column; message: string }[] = [];
  /** It depends on an open question. */
  waits = false;
  /** Its quantities that are for one piece, where nothing counts the pieces. */
  perPiece?: Field[];
  order?: OrderLine;

  constructor(row: Row) {
    this.row = row;
  }

  get isSure(): boolean {
    return !this.waits && this.faults.length === 0;
  }

  set(field: Field, column: Column | undefined, value: unknown): void {
    if (value instanceof Fault) this.fail(column, value.message);
    else if (Number.isNaN(value)) this.waits = true;
    else if (value !== undefined) this.values[field] = value;
  }

  /** A cell has one fault: its first. */
  fail(column: Column | undefined, message: string): void {
    if (!column || !this.faults.some((fault) => fault.column?.index === column.index))
      this.faults.push({ column, message });
  }

  /** Holds its values to the problem format's rules. A field that has failed or waits is not reported as missing. */
  check<Output>(schema: z.ZodType<Output>, columnOf: (field: Field) => Column | undefined): Output | undefined {
    if (Object.keys(this.values).length <= 1) return undefined;
    const parsed = schema.safeParse(this.values);
    for (const { path, message } of parsed.error?.issues ?? []) {
      const field = path[0] as Field;
      if (this.values[field] === undefined) continue;
      const column = columnOf(field);
      const part = path.length > 2 ? `The ${String(path.at(-1))} in ` : '';
      this.fail(
        column,
        `${part}${quoted((column && cellOf(this.row, column)) || String(this.values[field]))} ${message}.`,
      );
    }
    return parsed.data;
  }
}

/** Takes the best column of each of these fields. `chosen` are settled already. */
export function fieldReaders(
  table: SortedTable,
  fields: Field[],
  chosen: Partial<Record<Field, Column>> = {},
): FieldReader[] {
  const taken = fields.flatMap((field) => {
    const column = field in chosen ? chosen[field] : candidatesFor(table, field)[0];
    if (column) takeColumn(table, column, field);
    return column ? { field, column } : [];
  });
  const dated = taken.filter(({ field }) => FIELDS[field].kind === 'date').map(({ column }) => column);
  const dates = dateReaders(table, dated);
  return taken.map(({ field, column }) => ({
    field,
    column,
    read: dates[dated.indexOf(column)] ?? readerOf(field, column),
  }));
}

function readerOf(field: Field, column: Column): CellReader {
  const { kind } = FIELDS[field];
  const read = WORD_READERS[kind];
  if (!read) return (row) => valueAt(column, row);
  return (row) => {
    const cell = (row.exact && row.verbatim?.[column.index]) || cellOf(row, column);
    if (!row.exact && field !== 'description' && isFormulaError(cell))
      return new Fault(`${quoted(cell)} is a formula that failed.`);
    return cell ? read(cell) : undefined;
  };
}

/** Starts a draft of each entry. A row whose cells have slipped sideways gets that one fault. */
export function draftEntries(table: SortedTable, readers: FieldReader[]): Draft[] {
  const hasSlipped = slipCheck(table);
  return table.entries.map((row) => {
    const draft = new Draft(row);
    if (hasSlipped(row))
      draft.fail(
        undefined,
        'This row has more cells than there are headings. Put quotation marks around a value that holds the separator, such as "1,5".',
      );
    else for (const { field, column, read } of readers) draft.set(field, column, read(row));
    return draft;
  });
}

export const hasSlipped = ({ faults }: Draft): boolean => faults.length > 0 && !faults[0].column;

/** An unquoted separator shifts the rest of its row, which goes unseen when the last cell is empty. */
function slipCheck({ grid: { delimiter }, headings, entries, columns }: SortedTable): (row: Row) => boolean {
  if (!delimiter || headings.length === 0) return () => false;
  const width = Math.max(...headings.map((line) => line.width ?? 0));
  const titled = Math.max(...headings.map(({ cells }) => cells.length));
  const isRagged = entries.some((row) => row.width !== entries[0].width);
  const numeric = columns.filter(({ shown, series }) => shown.field && series.length > 0);
  const lastRead = columns.findLast(({ shown }) => shown.field)?.index ?? 0;
  const hasSplitNumber = ({ cells }: Row): boolean =>
    delimiter === ',' && numeric.some(({ index }) => /^\d+,\d+$/.test(`${cells[index]},${cells[index + 1]}`));
  return (row) =>
    row.cells.length > Math.max(width, lastRead + 1) ||
    ((row.cells.length > Math.max(titled, lastRead + 1) || (isRagged && (row.width ?? 0) > width)) &&
      hasSplitNumber(row));
}

export function reportBadRows({ report }: SortedTable, drafts: Draft[]): void {
  for (const { row, faults } of drafts) {
    if (faults.length === 0) continue;
    faults.sort((a, b) => (a.column?.index ?? -1) - (b.column?.index ?? -1));
    report.failRow(row, faults);
  }
}
