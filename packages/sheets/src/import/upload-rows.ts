import { FIELDS, type Field } from '../fields/catalogue.ts';
import type { SheetColumn, SheetShipment, SheetVehicle } from '../reading.ts';
import type { UploadRow } from './upload.ts';

/** What the reader fills in where a file says nothing, if it is not 0, false or empty. */
const FILLED_IN: Record<string, unknown> = { pieces: 1, weightFactor: 1, volumeFactor: 1 };

export function shipmentRows(shipments: SheetShipment[], columns: SheetColumn[]): UploadRow[] {
  const given = givenFields(columns);
  return shipments.map(({ id, conflictsWith, pinnedTo, metadata, ...cargo }) => {
    const { row, customer, readyDate, dueDate, ...own } = metadata;
    const fields = stated({ ...cargo, customer, readyDate, dueDate, metadata: own }, given);
    fields.reference = id;
    return given.has('conflictsWith') ? { row, fields, conflictsWith } : { row, fields };
  });
}

export function vehicleRows(vehicles: SheetVehicle[], columns: SheetColumn[]): UploadRow[] {
  const given = givenFields(columns);
  // Null is as many as needed, which an empty cell must not be taken for.
  given.delete('count');
  return vehicles.map(({ id, count, metadata: { row, ...own }, ...hold }) => ({
    row,
    fields: { ...stated({ ...hold, metadata: own }, given), name: id, count },
  }));
}

function givenFields(columns: SheetColumn[]): Set<Field> {
  const fields = columns.flatMap(({ field }): Field[] => {
    if (field === 'dimensions') return ['lengthM', 'widthM', 'heightM'];
    return field && !['id', 'pinnedTo'].includes(field) ? [field] : [];
  });
  return new Set(fields);
}

/** The fields that have a column, and those worked out from others, such as a volume from sizes. */
function stated(values: Record<string, unknown>, given: Set<Field>): Record<string, unknown> {
  const fields: Record<string, unknown> = {};
  for (const field of given) if (field !== 'conflictsWith') fields[field] = null;
  for (const field in values) {
    const value = values[field];
    if (value === undefined || !(field in FIELDS)) continue;
    if (typeof value === 'object' && Object.keys(value ?? {}).length === 0) continue;
    if (given.has(field as Field) || (value && value !== FILLED_IN[field])) fields[field] = value;
  }
  return fields;
}
