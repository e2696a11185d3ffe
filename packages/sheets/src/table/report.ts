import type { Field } from '../fields/catalogue.ts';
import { type Line, letterOf } from '../files/grid.ts';
import type { SheetAnswer, SheetQuestion, TableReading } from '../reading.ts';
import { figure } from '../wording.ts';
import type { ColumnNames } from './match-corrections.ts';
import type { Column } from './table.ts';

const MOST_ALIKE = 20;

/** What a sheet leaves out, which an update takes from the stored records. */
export interface Gaps {
  /** Quantities that no column gives, without which nothing can be added. */
  lacking: Field[];
  /** Those that count as 0 in what is added. */
  zeroed: Field[];
  /** The letters of columns that were taken for the whole line only because nothing counts pieces. */
  uncounted: string[];
  /** The references only number the rows. */
  isNumbered: boolean;
}

/** A reading with what it takes to match corrections to its columns, which callers of the package do not get. */
export interface NamedReading extends TableReading {
  columnNames: ColumnNames;
}

/** Collects what a reading has to say. */
export class Report {
  private readonly alike = new Map<string, number>();
  readonly gaps: Gaps = { lacking: [], zeroed: [], uncounted: [], isNumbered: false };
  readonly columnNames: ColumnNames = {};
  readonly reading: TableReading = {
    ...{ warnings: [], errors: [], questions: [], format: null, sheets: [], sheet: null, encoding: null },
    ...{ headerRow: null, signature: null, columns: [], badRows: [], skippedRows: [] },
  };

  warn(message: string, row: number | null = null, column?: Column): void {
    this.reading.warnings.push({ row, column: column?.heading || null, message });
  }

  warnOfColumn(column: Column, message: string): void {
    this.warn(message, this.reading.headerRow, column);
  }

  /** For what may be true of every row. `rest` completes "12 more rows …". */
  warnOfRow(rest: string, message: string, row: number, column?: Column): void {
    const count = (this.alike.get(rest) ?? 0) + 1;
    this.alike.set(rest, count);
    if (count <= MOST_ALIKE) this.warn(message, row, column);
  }

  fail(message: string, row: number | null = null, column?: Column): void {
    this.reading.errors.push({ row, column: column?.heading || null, message });
  }

  failRow({ row, cells }: Line, faults: { column?: Column; message: string }[]): void {
    for (const { column, message } of faults) this.fail(message, row, column);
    this.reading.badRows.push({
      row,
      cells: Object.fromEntries(cells.flatMap((cell, index) => (cell ? [[letterOf(index), cell]] : []))),
      faults: faults.map(({ column, message }) => ({ letter: column?.shown.letter ?? null, message })),
    });
  }

  /** `row` is where it first matters, if that is one row. */
  ask(
    kind: SheetQuestion['kind'],
    columns: Column[],
    question: { message: string; answers: SheetAnswer[]; row?: number | null; topic?: string },
  ): void {
    const { message, answers, row = null, topic } = question;
    const letters = [...new Set(columns.map(({ shown }) => shown.letter))];
    const id = [kind, topic, letters.join()].filter(Boolean).join(':');
    if (this.reading.questions.some((asked) => asked.id === id)) return;
    this.reading.questions.push({ id, kind, letters, message, answers });
    this.reading.errors.push({ row, column: columns[0]?.heading || null, message, question: id });
  }

  finish(): TableReading {
    for (const [rest, count] of this.alike)
      if (count > MOST_ALIKE) this.warn(`${figure(count - MOST_ALIKE)} more rows ${rest}.`);
    for (const rows of [this.reading.skippedRows, this.reading.badRows]) rows.sort((a, b) => a.row - b.row);
    return this.reading;
  }
}
