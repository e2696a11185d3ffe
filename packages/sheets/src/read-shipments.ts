import { SHIPMENT_HEADINGS } from './fields/canonical-cells.ts';
import { SHIPMENT_FIELDS } from './fields/catalogue.ts';
import { OpenedFile } from './files/opened-file.ts';
import { shipmentMeaning } from './headings/shipment-heading.ts';
import type { ReadOptions, SheetReading, SheetShipment, SheetTotals } from './reading.ts';
import { withoutFaultyExtras } from './shipments/extra-columns.ts';
import { makeShipments, type ShipmentLine } from './shipments/make-shipments.ts';
import { readTable } from './table/read-table.ts';
import type { Gaps, NamedReading } from './table/report.ts';
import type { ListVocabulary, TableOptions } from './table/table.ts';

const SHIPMENTS: ListVocabulary = {
  noun: 'shipment',
  plural: 'shipments',
  fields: SHIPMENT_FIELDS,
  required: ['id', 'weightKg', 'volumeM3'],
  interpret: shipmentMeaning,
  exported: SHIPMENT_HEADINGS,
};

/**
 * Reads a file of shipments: delimited text, a workbook or JSON. It does not throw on bad input: every fault is listed,
 * with its row and column, and whatever the file leaves open is a question.
 */
export function readShipments(bytes: Uint8Array, options: ReadOptions = {}): SheetReading {
  const { lines, gaps, columnNames, ...reading } = readShipmentLines(bytes, options);
  const shipments = lines.map(({ shipment }) => shipment);
  return { shipments, ...reading, totals: totalsOf(shipments) };
}

/** The same, with what an import must know besides. */
export function readShipmentLines(
  bytes: Uint8Array,
  options: TableOptions,
): NamedReading & { lines: ShipmentLine[]; gaps: Gaps } {
  const { opened = new OpenedFile() } = options;
  return withoutFaultyExtras((corrections) => {
    const [lines, reading, gaps, columnNames] = readTable(
      bytes,
      { ...options, corrections, opened },
      SHIPMENTS,
      makeShipments,
    );
    return { ...reading, lines, gaps, columnNames };
  }, options.corrections);
}

function totalsOf(shipments: SheetShipment[]): SheetTotals {
  /** To a gram, a cubic centimetre or a millimetre. */
  const sum = (key: Exclude<keyof SheetTotals, 'shipments'>, parts: number): number =>
    Math.round(shipments.reduce((total, shipment) => total + shipment[key], 0) * parts) / parts;
  return {
    shipments: shipments.length,
    pieces: sum('pieces', 1),
    weightKg: sum('weightKg', 1e3),
    volumeM3: sum('volumeM3', 1e6),
    loadingMetres: sum('loadingMetres', 1e3),
  };
}
