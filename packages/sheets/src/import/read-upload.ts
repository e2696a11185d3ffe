import { createHash } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import type { Corrections } from '../corrections.ts';
import { OpenedFile } from '../files/opened-file.ts';
import { readShipmentLines } from '../read-shipments.ts';
import { makeVehicles, VEHICLES } from '../read-vehicles.ts';
import type { SheetIssue } from '../reading.ts';
import type { ShipmentLine } from '../shipments/make-shipments.ts';
import { readTable } from '../table/read-table.ts';
import type { Gaps, NamedReading } from '../table/report.ts';
import type { TableOptions } from '../table/table.ts';
import { parseLayout, type Read } from './layout.ts';
import { learn } from './learn.ts';
import { recall } from './recall.ts';
import { type Upload, type UploadReading, type UploadRow, unread } from './upload.ts';
import { shipmentRows, vehicleRows } from './upload-rows.ts';

/** The slow part of an import, which belongs on a thread. */
export function readUpload(upload: Upload): UploadReading {
  const { kind, fileName, contentBase64, corrections: own, layouts, updates, usUnits } = upload;
  if (/[^A-Za-z0-9+/=\s]/.test(contentBase64)) return unread('The file’s content is not Base64.');
  const bytes = Buffer.from(contentBase64, 'base64');
  const options = { fileName, updates, usUnits, opened: new OpenedFile() };
  const read = readingOnce((corrections) => READERS[kind](bytes, { ...options, corrections }));

  const first = read(own);
  const { signature } = first;
  const earlier = parseLayout(signature && layouts[signature]);
  const recalled = recall(earlier, own, first, read);
  const { reading, remembered } = recalled;
  const layout =
    signature && upload.learn ? { signature, corrections: learn(earlier, own, recalled, read) } : undefined;

  const { finish, columnNames, ...table } = reading;
  const { rows, remarks } = finish();
  const bad = new Set(table.badRows.map(({ row }) => row));
  const hash = createHash('sha256').update(bytes);
  if (table.sheets.length > 1) hash.update(`\0${table.sheet}`);
  return {
    ...table,
    errors: table.errors.filter(({ row, question }) => question || row === null || !bad.has(row)),
    warnings: [...table.warnings, ...remarks],
    fileHash: hash.digest('hex'),
    rowsHash: rows.length > 0 ? hashOf(rows) : undefined,
    rows,
    remembered,
    layout,
  };
}

/** Most readings only show what the columns are, so the rows are made on demand. */
type Reading = NamedReading & Gaps & { finish(): { rows: UploadRow[]; remarks: SheetIssue[] } };

const READERS: Record<Upload['kind'], (bytes: Uint8Array, options: TableOptions) => Reading> = {
  shipments(bytes, options) {
    const { lines, gaps, ...table } = readShipmentLines(bytes, options);
    return {
      ...table,
      ...gaps,
      finish: () => ({ rows: shipmentRows(lines, table.columns), remarks: pinsPassedOver(lines) }),
    };
  },
  vehicles(bytes, options) {
    const [vehicles, table, gaps, columnNames] = readTable(bytes, options, VEHICLES, makeVehicles);
    return {
      ...table,
      ...gaps,
      columnNames,
      finish: () => ({ rows: vehicleRows(vehicles, table.columns), remarks: [] }),
    };
  },
};

/** The same corrections are asked for several times. Only the last two readings are kept, because each is large. */
function readingOnce(read: Read<Reading>): Read<Reading> {
  let kept: [Corrections, Reading][] = [];
  return (corrections) => {
    // Without the keys that are undefined.
    const wanted: Corrections = JSON.parse(JSON.stringify(corrections));
    const found = kept.find(([earlier]) => isDeepStrictEqual(earlier, wanted));
    if (!found) kept = [[wanted, read(wanted)], ...kept.slice(0, 1)];
    return (found ?? kept[0])[1];
  };
}

function hashOf(rows: UploadRow[]): string {
  const texts = rows.map(({ fields }) => JSON.stringify(fields));
  return createHash('sha256').update(texts.sort().join('\n')).digest('hex');
}

function pinsPassedOver(lines: ShipmentLine[]): SheetIssue[] {
  const pinned = lines.find(({ shipment }) => shipment.pinnedTo.length > 0)?.shipment;
  return pinned
    ? [{ row: pinned.metadata.row, column: null, message: 'Pins are not imported: set them in a plan.' }]
    : [];
}
