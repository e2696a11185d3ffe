/** One row of a file, as the input that would make its record. */
export interface ImportedRow {
  /** The sheet's own row number. */
  row: number;
  /** Only what the file says, with null for an empty cell. An update leaves the other fields as they are. */
  fields: Record<string, unknown>;
  /** The references of the shipments that it never travels with. Absent when the file does not say. */
  conflictsWith?: string[];
  /** Those of `fields` that are for one piece, in a file that does not count the pieces. */
  perPiece?: string[];
  /** Its dangerous-goods categories, in a file that says nothing of the others. */
  hazardClasses?: string[];
  /** Where its reference was made by numbering rows that share one. `grouped`: its group is to be made too. */
  order?: { reference: string; line: number; lines: number; grouped: boolean };
}

/** What was read from a file. */
export interface ImportedList {
  fileName: string;
  /** Tells the same file when it comes again. */
  fileHash: string;
  /** Tells the same rows in a file that was saved in another way. */
  rowsHash?: string;
  /** Fields that a new record needs, and that the file has no column for. */
  lacking?: string[];
  rows: ImportedRow[];
}

/** Why a row cannot be stored. */
export interface RowFault {
  row: number;
  field: string | null;
  message: string;
}

/** Something that does not stop an import, and that may do harm if nobody looks. */
export interface Caution {
  row: number | null;
  message: string;
}

export interface FieldChange {
  field: string;
  before: unknown;
  after: unknown;
}

/** A `LOCKED` row differs from a record that an import never alters. */
export type RowOutcome = 'NEW' | 'CHANGED' | 'UNCHANGED' | 'LOCKED';
export type Lock = 'ALLOCATED' | 'DISPATCHED' | 'CANCELLED';

/** What importing does with one sound row. */
export interface ReviewedRow {
  row: number;
  /** Of its record, which a new row has yet to make. */
  id: string;
  /** The reference or name that it was matched by. */
  key: string;
  outcome: RowOutcome;
  lock: Lock | null;
  /** The record with the row laid over it. */
  fields: Record<string, unknown>;
  changes: FieldChange[];
}

export interface ListReview {
  rows: ReviewedRow[];
  faults: RowFault[];
  /** How many records of the batch or fleet have no row. They are left alone. */
  missing: number;
}

/** Sees what an import is about to do, under the team's lock, and may refuse it. Rows with faults are left out. */
export type Vetting<Seen extends ListReview> = (review: Seen) => void;
