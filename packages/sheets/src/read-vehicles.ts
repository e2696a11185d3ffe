import { LIMITS, vehicleSchema } from '@loadwright/solver/browser';
import { tidy } from './cells/read-number.ts';
import { VEHICLE_HEADINGS } from './fields/canonical-cells.ts';
import { type Field, VEHICLE_FIELDS } from './fields/catalogue.ts';
import { SIDES } from './headings/meaning.ts';
import { vehicleMeaning } from './headings/vehicle-heading.ts';
import { says } from './languages/lexicon.ts';
import type { ReadOptions, SheetVehicle, VehicleReading } from './reading.ts';
import { checkTotals } from './table/check-totals.ts';
import { chooseReference, explainUnread, warnOfRowsAbove } from './table/choose-columns.ts';
import { draftEntries, type FieldReader, fieldReaders, hasSlipped, reportBadRows } from './table/read-entries.ts';
import { readTable } from './table/read-table.ts';
import { boxVolume, chooseSizes } from './table/sizes.ts';
import { type Column, cellOf, type ListVocabulary, median, type SortedTable } from './table/table.ts';
import { askForUnit, isAssumed, takeColumn, valueAt } from './table/take-column.ts';
import { tooMany } from './unreadable.ts';
import { quoted } from './wording.ts';

export const VEHICLES: ListVocabulary = {
  noun: 'vehicle',
  plural: 'vehicles',
  fields: VEHICLE_FIELDS,
  required: ['id', 'maxWeightKg', 'maxVolumeM3'],
  interpret: vehicleMeaning,
  exported: VEHICLE_HEADINGS,
};

/** Below this, it is tonnes taken for kilograms. */
const LEAST_PAYLOAD_KG = 100;

const PLAIN_FIELDS = (Object.keys(VEHICLE_FIELDS) as Field[]).filter(
  (field) => ![...SIDES, 'dimensions'].includes(field),
);

/** Reads a file of vehicles, as `readShipments` does one of shipments. */
export function readVehicles(bytes: Uint8Array, options: ReadOptions = {}): VehicleReading {
  const [vehicles, reading] = readTable(bytes, options, VEHICLES, makeVehicles);
  return { vehicles, ...reading };
}

export function makeVehicles(table: SortedTable): SheetVehicle[] {
  const { report } = table;
  if (table.entries.length > LIMITS.vehicleKinds) throw tooMany('vehicles', LIMITS.vehicleKinds);
  const sizes = chooseSizes(table);
  const readers = fieldReaders(table, PLAIN_FIELDS, { id: chooseReference(table, () => true) }).map(forVehicles);
  for (const { side, column, series } of sizes) {
    takeColumn(table, column, column.meaning?.field ?? side);
    readers.push({ field: side, column, read: (row) => valueAt(column, row, series) });
  }
  const columnOf = (wanted: Field): Column | undefined => readers.find(({ field }) => field === wanted)?.column;
  const absent = VEHICLES.required.filter(
    (field) => !columnOf(field) && !(field === 'maxVolumeM3' && sizes.length === 3),
  );
  const lacking: Field[] = table.updates ? absent.filter((field) => field !== 'id') : [];
  report.gaps.lacking = lacking;
  const missing = absent.filter((field) => !lacking.includes(field));
  for (const field of missing)
    report.fail(
      `A column "${VEHICLES.fields[field]?.heading}" is missing. Add it, or say which column holds it.`,
      report.reading.headerRow,
    );
  explainUnread(table);
  warnOfRowsAbove(table);
  checkTotals(
    table,
    readers.filter(({ field }) => field === 'count'),
  );
  if (missing.length > 0) return [];
  const payload = columnOf('maxWeightKg');
  if (payload) checkPayloadUnit(table, payload);

  const drafts = draftEntries(table, readers);
  const firstRows = new Map<unknown, number>();
  const vehicles = drafts.flatMap((draft) => {
    const { row, values } = draft;
    if (hasSlipped(draft)) return [];
    const volume = columnOf('maxVolumeM3');
    const box = volume && valueAt(volume, row) !== undefined ? undefined : boxVolume(sizes, row);
    if (typeof box === 'number') draft.set('maxVolumeM3', undefined, box);
    for (const field of lacking) values[field] = 0;
    for (const field of VEHICLES.required)
      if (values[field] === undefined && !draft.waits)
        draft.fail(
          columnOf(field) ?? sizes[0].column,
          `The cell is empty. Every vehicle needs a ${VEHICLES.fields[field]?.label.toLowerCase()}.`,
        );
    if (firstRows.has(values.id))
      draft.fail(
        columnOf('id'),
        `${quoted(String(values.id))} is already the name of row ${firstRows.get(values.id)}.`,
      );
    else if (values.id) firstRows.set(values.id, row.row);
    const checked = draft.check(vehicleSchema, columnOf);
    if (!checked || !draft.isSure) return [];
    const { count, ...vehicle } = checked;
    return { ...vehicle, ...('count' in values && { count }), metadata: { ...vehicle.metadata, row: row.row } };
  });
  reportBadRows(table, drafts);
  return vehicles;
}

function checkPayloadUnit(table: SortedTable, column: Column): void {
  const payload = median(table.entries.map((row) => Number(valueAt(column, row))).filter(Boolean));
  if (isAssumed(column) && payload && payload < LEAST_PAYLOAD_KG)
    askForUnit(table, [column], `${column.name} names no unit, and is too small for kilograms. Which unit is it in?`);
}

/** "Any" is a count, "no limit" an empty cell, and 85 under "%" a share. */
function forVehicles({ field, column, read }: FieldReader): FieldReader {
  const isPercent = column.heading.includes('%') || /percent|pct|prozent/i.test(column.heading);
  const mayBeUnlimited = field === 'count' || field === 'maxLoadingMetres' || field === 'maxDestinations';
  return {
    field,
    column,
    read(row) {
      const cell = cellOf(row, column);
      if (mayBeUnlimited && says('unlimited', cell)) return field === 'count' ? null : undefined;
      const value = read(row);
      return isPercent && typeof value === 'number' && !cell.includes('%') && value > 1 ? tidy(value / 100) : value;
    },
  };
}
