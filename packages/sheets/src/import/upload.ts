import type { Corrections } from '../corrections.ts';
import type { TableReading } from '../reading.ts';
import type { OrderLine } from '../table/read-entries.ts';
import { type Gaps, Report } from '../table/report.ts';
import type { Packed } from './packed.ts';

export type ListKind = 'shipments' | 'vehicles';

/** A file that is to be imported, and what is known about reading it. */
export interface Upload {
  kind: ListKind;
  fileName: string;
  contentBase64: string;
  corrections: Corrections;
  /** What `UploadReading.layout` gave for earlier files, by signature. */
  layouts: Record<string, unknown>;
  /** Whether to work out `UploadReading.layout`, which can take another reading. */
  learn: boolean;
  /** Its rows may change stored records, which need no weight or volume. */
  updates?: boolean;
  /** As in `ReadOptions`. */
  usUnits?: boolean;
}

/** A row by the platform's names. `fields` has only what the file says, with null for an empty cell. */
export interface UploadRow {
  row: number;
  fields: Record<string, unknown>;
  conflictsWith?: string[];
  /** Those of `fields` that are for one piece, in a file that does not count the pieces. */
  perPiece?: string[];
  /** Its dangerous-goods categories, in a file that says nothing of the others. */
  hazardClasses?: string[];
  /** Where its reference was made by numbering rows that share one. */
  order?: OrderLine;
}

/** A remembered correction, in words. One that the file speaks against is not applied. */
export interface Recollection {
  message: string;
  applied: boolean;
  /** It overrules what the file states, or settles whether a figure is for one piece. */
  serious: boolean;
}

export interface UploadReading extends TableReading, Gaps {
  /** Of the file and, in a workbook of several, its sheet. */
  fileHash: string;
  /** Of what its rows say, in any order. Absent when there are none. */
  rowsHash?: string;
  /** Only those that no bad row stands for. */
  errors: TableReading['errors'];
  rows: UploadRow[];
  remembered: Recollection[];
  /** What to remember in place of the layout with this signature. Null corrections: nothing. */
  layout?: { signature: string; corrections: object | null };
}

export function unread(message: string): UploadReading {
  const report = new Report();
  report.fail(message);
  return { ...report.finish(), ...report.gaps, fileHash: '', rows: [], remembered: [] };
}

type LongList = 'rows' | 'badRows' | 'skippedRows' | 'warnings' | 'errors';
export type PackedReading = Omit<UploadReading, LongList> & { [List in LongList]: Packed<UploadReading[List][number]> };
