import { LIMITS } from '@loadwright/solver/browser';

/** A file past one of these is refused, with a message that gives the limit. */
export const SHEET_LIMITS = {
  fileBytes: 25_000_000,
  /** All the parts of an .xlsx or .ods file together. */
  unpackedBytes: 150_000_000,
  /** Rows with something in them, below the headings. */
  rows: LIMITS.shipments,
  columns: 256,
  sheets: 500,
  /** Up to the last one with something in it, in each row. */
  cells: 5_000_000,
  /** Filled ones, in all the sheets of a binary .xls file, which is read whole. */
  xlsCells: 1_000_000,
} as const;
