import type { Shipment } from '@loadwright/solver/browser';

export interface SheetIssue {
  /** The sheet's own row number, from 1. Null when it concerns the whole file. */
  row: number | null;
  /** The column's heading as written. Null when it concerns no single column. */
  column: string | null;
  /** A sentence for a planner. */
  message: string;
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

export interface Findings {
  warnings: SheetIssue[];
  errors: SheetIssue[];
}

/** With errors, `shipments` holds only the rows that were read for sure: show them, but do not plan with them. */
export interface SheetReading extends Findings {
  shipments: SheetShipment[];
}

/** Cells of text, whatever kind of file they came from. `rows[0]` is the sheet's row 1. */
export interface Grid {
  rows: string[][];
  /** Cells were parted by commas, so a point in a number is a decimal point unless the sheet shows otherwise. */
  commaSeparated: boolean;
}

/** Something cannot be read for sure. Whoever catches it knows the place, unless `row` gives it. */
export class Unreadable extends Error {
  readonly row: number | null;

  constructor(message: string, row: number | null = null) {
    super(message);
    this.row = row;
  }
}

const QUOTED_LENGTH = 60;

export function quoted(text: string): string {
  return `"${text.length > QUOTED_LENGTH ? `${text.slice(0, QUOTED_LENGTH)}…` : text}"`;
}
