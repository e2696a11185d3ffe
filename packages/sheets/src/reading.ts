import type { Shipment, Vehicle } from '@loadwright/solver/browser';
import type { Basis, Corrections, DateOrder, DecimalMark, Encoding } from './corrections.ts';
import type { Field } from './fields/catalogue.ts';
import type { Unit } from './fields/units.ts';

export interface ReadOptions {
  /** For messages only: the kind of file is told from its bytes. */
  fileName?: string;
  corrections?: Corrections;
  /** Assume pounds, cubic feet and inches of columns that name no unit, unless the sheet names metric ones. */
  usUnits?: boolean;
}

export interface SheetIssue {
  /** The sheet's own row number, from 1. Null when it concerns the whole file. */
  row: number | null;
  /** The column's heading as written. Null when it concerns no single column. */
  column: string | null;
  /** A sentence for a planner. */
  message: string;
  /** On an error that is an open question: its id. */
  question?: string;
}

/** What a sheet says of a shipment beyond what the solver reads. Dates are written `2030-01-31`. */
export interface SheetMetadata extends Record<string, unknown> {
  row: number;
  customer?: string;
  readyDate?: string;
  dueDate?: string;
}

export interface SheetShipment extends Shipment {
  metadata: SheetMetadata;
}

/** Its `id` is its name. */
export interface SheetVehicle extends Omit<Vehicle, 'count'> {
  /** Null: as many as needed. Absent: the sheet does not say. */
  count?: number | null;
  metadata: { row: number } & Record<string, unknown>;
}

export interface SheetColumn {
  letter: string;
  /** As written; the rows of a heading of two are joined. Empty if it has none. */
  heading: string;
  /** Its first few cells that are not empty. */
  samples: string[];
  /** Null: it is not read. */
  field: Field | null;
  /** Why it is not read, or what else it is used for. */
  note: string | null;
  /** Null where the field has none, where the cells name several, or while a question is open. */
  unit: Unit | null;
  /** Nothing in the sheet names the unit. There is a warning about it too. */
  unitAssumed: boolean;
  /** For a weight, a volume or loading metres. Null while a question is open. */
  basis: Basis | null;
  /** A sentence on how that is known. */
  basisReason: string | null;
  /** Null where no cell depends on it, or while a question is open. */
  decimalMark: DecimalMark | null;
  dateOrder: DateOrder | null;
}

export type QuestionKind =
  'basis' | 'unit' | 'decimalMark' | 'dateOrder' | 'column' | 'missingQuantity' | 'hiddenRows' | 'repeatedReferences';

export interface SheetAnswer {
  label: string;
  /** Merge it into the corrections with `mergeCorrections`, and read again. */
  correction: Corrections;
}

/**
 * Something that the file does not settle. While it is open, `errors` has an entry with its id. Repeated references are
 * the exception: each is a bad row, which can also be mended or skipped.
 */
export interface SheetQuestion {
  /** Unique in a reading, and the same in the next: `basis:C`. */
  id: string;
  kind: QuestionKind;
  /** The letters of the columns that it is about. */
  letters: string[];
  message: string;
  answers: SheetAnswer[];
}

export interface RowFault {
  /** Null when it concerns the row as a whole. */
  letter: string | null;
  message: string;
}

export interface BadRow {
  row: number;
  /** The text of its cells that are not empty, by column letter, after any corrections. */
  cells: Record<string, string>;
  /** Each is in `errors` too. */
  faults: RowFault[];
}

export interface SkippedRow {
  row: number;
  reason: 'total' | 'note' | 'hidden' | 'corrected';
  /** Its cells, joined and cut short. */
  text: string;
  /** For a total: whether it matches the rows above it. Null if it has no figure to check. */
  agrees: boolean | null;
}

export interface Findings {
  warnings: SheetIssue[];
  errors: SheetIssue[];
}

/** How a file was read. As much is filled in as could be found out, also when there are errors. */
export interface TableReading extends Findings {
  format: 'csv' | 'xlsx' | 'xls' | 'ods' | 'html' | 'xml' | 'json' | null;
  /** Empty unless it is a workbook. */
  sheets: { name: string; hidden: boolean }[];
  sheet: string | null;
  /** Null unless it is a text file. */
  encoding: Encoding | null;
  /** The first row of the headings. */
  headerRow: number | null;
  /** The same for files with the same headings in the same columns, whatever the corrections to their columns. */
  signature: string | null;
  columns: SheetColumn[];
  questions: SheetQuestion[];
  badRows: BadRow[];
  skippedRows: SkippedRow[];
}

export interface SheetTotals {
  shipments: number;
  pieces: number;
  weightKg: number;
  volumeM3: number;
  loadingMetres: number;
}

/** With errors, `shipments` holds only the rows that were read for sure: show them, but do not plan with them. */
export interface SheetReading extends TableReading {
  shipments: SheetShipment[];
  /** Of `shipments`. */
  totals: SheetTotals;
}

export interface VehicleReading extends TableReading {
  vehicles: SheetVehicle[];
}
