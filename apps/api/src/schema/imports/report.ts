import { createHash } from 'node:crypto';
import {
  type ListReview,
  Refusal,
  type ReviewedRow,
  type RowFault,
  type RowOutcome,
  type ShipmentsReview,
  type UserError,
} from '@loadwright/planning';
import type { BadRow, ListKind, SheetIssue, SheetQuestion } from '@loadwright/sheets';
import type { ReadFile } from './upload.ts';
import { aboutFile, type ImportWarning, warningsOf } from './warnings.ts';

export interface Totals {
  rows: number;
  pieces: number;
  weightKg: number;
  volumeM3: number;
  loadingMetres: number;
}

/** A file as it was read, together with what the platform makes of its rows. */
export interface Report {
  kind: ListKind;
  reading: ReadFile;
  review: ListReview & Partial<ShipmentsReview>;
  /** What stops the whole file, other than an open question. */
  errors: SheetIssue[];
  warnings: ImportWarning[];
  questions: SheetQuestion[];
  badRows: BadRow[];
  counts: Record<RowOutcome, number>;
  totals: Totals;
}

const FILE = ['contentBase64'];

export function reportOf(kind: ListKind, reading: ReadFile, review: Report['review']): Report {
  const counts = { NEW: 0, CHANGED: 0, UNCHANGED: 0, LOCKED: 0 };
  for (const { outcome } of review.rows) counts[outcome]++;
  const errors = reading.errors.filter(({ question }) => !question);
  const badRows = [...reading.badRows, ...refusedRows(reading, review.faults)].sort((a, b) => a.row - b.row);
  if (reading.errors.length + badRows.length + review.rows.length === 0)
    errors.push(aboutFile('There is no row to import.'));
  if (review.batch && review.rows.length > 0 && !reading.columns.some(({ field }) => field === 'id'))
    errors.push(aboutFile('A batch is updated by reference. Say which column has the references.'));

  // In an update, a missing quantity matters only to rows that are new.
  const isMoot = reading.lacking.length > 0 && !review.faults.some(({ field }) => field === 'reference');
  const questions = reading.questions.filter(({ kind }) => !(isMoot && kind === 'missingQuantity'));
  const warnings = warningsOf(kind, reading, review);
  return { kind, reading, review, errors, warnings, questions, badRows, counts, totals: totalsOf(review.rows) };
}

/** Why it cannot be imported as it is, if it cannot. */
export function obstaclesTo({ reading, review, errors, badRows }: Report, skipBadRows: boolean): SheetIssue[] {
  const whole = [...errors, ...reading.errors.filter(({ question }) => question)];
  if (skipBadRows) return whole.length + review.rows.length > 0 ? whole : [aboutFile('Every row is bad.')];
  const headings = new Map(reading.columns.map(({ letter, heading }) => [letter, heading]));
  // The platform's sentences begin with their field.
  const refused = new Set(review.faults.map(({ row }) => row));
  const inRows = badRows.flatMap(({ row, faults }) =>
    faults.map(({ letter, message }) => ({
      row,
      column: refused.has(row) ? null : headings.get(`${letter}`) || null,
      message,
    })),
  );
  return [...whole, ...inRows];
}

export function refuseObstacles(report: Report, skipBadRows: boolean): void {
  const obstacles = obstaclesTo(report, skipBadRows);
  if (obstacles.length > 0) throw new Refusal(obstacles.map(asUserError));
}

/** Differs once a colleague's work has changed how the file is read, what it adds, or any value that it overwrites. */
export function fingerprintOf({ reading, review, counts, totals }: Report): string {
  const changed = review.rows.filter(({ changes }) => changes.length > 0);
  const changes = changed.map(({ row, outcome, changes }) => [row, outcome, changes]);
  const facts = [reading.fileHash, reading.rowsHash, reading.columns, review.batch?.id, counts, totals, changes];
  return createHash('sha256').update(JSON.stringify(facts)).digest('base64url');
}

function asUserError({ row, column, message }: SheetIssue): UserError {
  const place = [row && `Row ${row}`, column && `${row ? 'column' : 'Column'} "${column}"`].filter(Boolean).join(', ');
  return { code: 'INVALID', field: FILE, message: place ? `${place}: ${message}` : message };
}

/** Rows that were read well, and break a rule of the platform. Their cells are fetched only for a caller who asks. */
function refusedRows({ columns }: ReadFile, faults: RowFault[]): BadRow[] {
  if (faults.length === 0) return [];
  const refused = new Map(faults.map(({ row }): [number, BadRow] => [row, { row, cells: {}, faults: [] }]));
  const letters = new Map<string | null, string>(columns.map(({ field, letter }) => [field, letter]));
  for (const { row, field, message } of faults) {
    const letter = field && letters.get(field === 'reference' || field === 'name' ? 'id' : field);
    refused.get(row)?.faults.push({ letter: letter ?? null, message });
  }
  return [...refused.values()];
}

function totalsOf(rows: ReviewedRow[]): Totals {
  const sum = (field: string): number =>
    Number(rows.reduce((total, { fields }) => total + Number(fields[field] ?? 0), 0).toFixed(6));
  return {
    rows: rows.length,
    pieces: sum('pieces'),
    weightKg: sum('weightKg'),
    volumeM3: sum('volumeM3'),
    loadingMetres: sum('loadingMetres'),
  };
}
