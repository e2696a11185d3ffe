/** How to write a list so that it reads back unchanged. */
import type { Pin, Shipment, Vehicle } from '@loadwright/solver/browser';
import { SHIPMENT_FIELDS, type ShipmentField, VEHICLE_FIELDS, type VehicleField } from './catalogue.ts';

/** Write a number as a number, with a decimal point, and a text as text. Null is an empty cell. */
export type CanonicalCell = string | number | null;

const written = <Key extends string>(fields: Record<Key, unknown>): Key[] =>
  (Object.keys(fields) as Key[]).filter((field) => field !== 'dimensions' && field !== 'hazardClass');

const SHIPMENT_COLUMNS: ShipmentField[] = written(SHIPMENT_FIELDS);
const VEHICLE_COLUMNS: VehicleField[] = written(VEHICLE_FIELDS);

/** The headings above `shipmentCells`. Write them all; columns of your own may be added. */
export const SHIPMENT_HEADINGS: string[] = SHIPMENT_COLUMNS.map((field) => SHIPMENT_FIELDS[field].heading);
/** The headings above `vehicleCells`. */
export const VEHICLE_HEADINGS: string[] = VEHICLE_COLUMNS.map((field) => VEHICLE_FIELDS[field].heading);

/** `customer`, `readyDate` and `dueDate` are taken from `metadata`, where reading puts them. Its `row` is left out. */
export function shipmentCells(shipment: Shipment): CanonicalCell[] {
  const { row, customer, readyDate, dueDate, ...own } = shipment.metadata ?? {};
  const values: Partial<Record<ShipmentField, unknown>> = {
    ...shipment,
    customer,
    readyDate,
    dueDate,
    pinnedTo: pinsCell(shipment.pinnedTo),
    metadata: own,
  };
  return SHIPMENT_COLUMNS.map((field) => cellOf(values[field]));
}

export function vehicleCells(vehicle: Vehicle): CanonicalCell[] {
  const { row, ...own } = vehicle.metadata ?? {};
  const values: Partial<Record<VehicleField, unknown>> = { ...vehicle, count: vehicle.count ?? 'any', metadata: own };
  return VEHICLE_COLUMNS.map((field) => cellOf(values[field]));
}

function cellOf(value: unknown): CanonicalCell {
  if (value === undefined || value === null) return null;
  if (typeof value === 'string' || typeof value === 'number') return value;
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (Object.keys(value).length === 0) return null;
  return Array.isArray(value) && value.every(isPlainEntry) ? value.join('; ') : JSON.stringify(value);
}

function isPlainEntry(entry: string): boolean {
  return entry === entry.trim() && !/^\[|[;,|；，、\p{C}]/u.test(entry);
}

function pinsCell(pins: Pin[]): string | string[] {
  if (!pins.every(({ vehicle }) => isPlainEntry(vehicle))) return JSON.stringify(pins);
  return pins.map(({ vehicle, unit, pieces }) => `${vehicle}#${unit}${pieces ? `:${pieces}` : ''}`);
}

const RUNS_AS_FORMULA = /^'*[=+\-@\t\r]/;

/** For CSV only: keeps a spreadsheet from running a text as a formula. Reading undoes it. */
export function guardText(text: string): string {
  return RUNS_AS_FORMULA.test(text) ? `'${text}` : text;
}

export function unguardText(text: string): string {
  return text.startsWith("'") && RUNS_AS_FORMULA.test(text) ? text.slice(1) : text;
}
