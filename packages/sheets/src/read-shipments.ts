import { readCsv } from './read-csv.ts';
import { readGrid } from './read-grid.ts';
import { type Findings, quoted, type SheetReading, Unreadable } from './reading.ts';

export interface ReadOptions {
  /** For messages only: the kind of file is told from its bytes. */
  fileName?: string;
}

/** Reads a CSV file of shipments. It does not throw on bad input: every fault is listed, with its row and column. */
export function readShipments(bytes: Uint8Array, { fileName }: ReadOptions = {}): SheetReading {
  const findings: Findings = { warnings: [], errors: [] };
  try {
    const grid = readCsv(bytes, fileName ? quoted(fileName) : 'The file', findings);
    return { shipments: readGrid(grid, findings), ...findings };
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    findings.errors.push({ row: error.row, column: null, message: error.message });
    return { shipments: [], ...findings };
  }
}
