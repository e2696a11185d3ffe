import { type Field, SHIPMENT_FIELDS, VEHICLE_FIELDS } from '../fields/catalogue.ts';
import type { SheetColumn, SheetVehicle } from '../reading.ts';
import type { ShipmentLine } from '../shipments/make-shipments.ts';
import type { UploadRow } from './upload.ts';

/** What the reader fills in where a file says nothing, if it is not 0, false or empty. */
const FILLED_IN: Record<string, unknown> = { pieces: 1, weightFactor: 1, volumeFactor: 1 };
/** These have names or places of their own, or none. */
const SET_APART: Field[] = ['id', 'hazardClass', 'conflictsWith', 'pinnedTo', 'metadata', 'count'];
const IN_METADATA = ['customer', 'readyDate', 'dueDate'];

type Fields = Record<string, unknown>;

export function shipmentRows(lines: ShipmentLine[], columns: SheetColumn[]): UploadRow[] {
  const given = givenFields(columns);
  const plain = plainFields(SHIPMENT_FIELDS);
  if (lines[0]?.isCounted) given.add('pieces');
  const hasOnlyClasses = given.has('hazardClass') && !given.has('categories');
  return lines.map(({ shipment, perPiece, order }) => {
    const { row, customer, readyDate, dueDate, ...own } = shipment.metadata;
    const fields: Fields = { reference: shipment.id };
    for (const field of plain)
      state(
        fields,
        field,
        (IN_METADATA.includes(field) ? shipment.metadata : (shipment as object as Fields))[field],
        given,
      );
    state(fields, 'metadata', own, given);
    return {
      row,
      fields,
      conflictsWith: given.has('conflictsWith') ? shipment.conflictsWith : undefined,
      perPiece: perPiece?.filter((field) => field in fields),
      hazardClasses: hasOnlyClasses ? shipment.categories : undefined,
      order,
    };
  });
}

export function vehicleRows(vehicles: SheetVehicle[], columns: SheetColumn[]): UploadRow[] {
  const given = givenFields(columns);
  const plain = plainFields(VEHICLE_FIELDS);
  return vehicles.map(({ id, count, metadata: { row, ...own }, ...hold }) => {
    // A count of null is as many as needed, which an empty cell must not be taken for.
    const fields: Fields = count === undefined ? { name: id } : { name: id, count };
    for (const field of plain) state(fields, field, (hold as Fields)[field], given);
    state(fields, 'metadata', own, given);
    return { row, fields };
  });
}

const plainFields = (catalogue: object): Field[] =>
  (Object.keys(catalogue) as Field[]).filter((field) => field !== 'dimensions' && !SET_APART.includes(field));

function givenFields(columns: SheetColumn[]): Set<Field | null> {
  return new Set(
    columns.flatMap(({ field }): (Field | null)[] =>
      field === 'dimensions' ? ['lengthM', 'widthM', 'heightM'] : [field],
    ),
  );
}

/** A file states the fields that have a column, and those worked out from others, such as a volume from sizes. */
function state(fields: Fields, field: Field, value: unknown, given: Set<Field | null>): void {
  const isEmpty = value === undefined || (value instanceof Object && Object.keys(value).length === 0);
  if (given.has(field)) fields[field] = isEmpty ? null : value;
  else if (!isEmpty && value && value !== FILLED_IN[field]) fields[field] = value;
}
