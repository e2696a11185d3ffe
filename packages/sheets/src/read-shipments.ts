import { readCsv } from './read-csv.ts';
import { readGrid } from './read-grid.ts';
import {
  emptyReading,
  quoted,
  type ReadOptions,
  type SheetReading,
  type SheetShipment,
  Unreadable,
} from './reading.ts';

/** Reads a file of shipments. It does not throw on bad input: every fault is listed, with its row and column. */
export function readShipments(bytes: Uint8Array, { fileName }: ReadOptions = {}): SheetReading {
  const reading = emptyReading();
  let shipments: SheetShipment[] = [];
  try {
    shipments = readGrid(readCsv(bytes, fileName ? quoted(fileName) : 'The file', reading), reading);
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    reading.errors.push({ row: error.row, column: null, message: error.message });
  }
  const sum = (key: 'pieces' | 'weightKg' | 'volumeM3' | 'loadingMetres'): number =>
    shipments.reduce((total, shipment) => total + shipment[key], 0);
  const totals = {
    shipments: shipments.length,
    pieces: sum('pieces'),
    weightKg: sum('weightKg'),
    volumeM3: sum('volumeM3'),
    loadingMetres: sum('loadingMetres'),
  };
  return { shipments, ...reading, totals };
}
