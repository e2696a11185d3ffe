/** Loaded when there is a sheet to read, so that solving a problem file starts without it. */
import {
  type Corrections,
  readShipments,
  readVehicles,
  SHEET_LIMITS,
  SHIPMENT_FIELDS,
  type SheetReading,
  type TableReading,
  VEHICLE_FIELDS,
  type VehicleReading,
} from '@loadwright/sheets';
import { badFlag } from '../solve/flag-values.ts';
import { readInput } from '../terminal/read-input.ts';
import { correctionsFrom } from './corrections-from-flags.ts';
import { type Flagged, withFlags } from './flags-of-answers.ts';
import type { SheetFlags } from './sheet-flags.ts';

/** Of a file past the limit, only enough is read to refuse it. */
export const sheetBytes = (file: string): Promise<Uint8Array> => readInput(file, () => SHEET_LIMITS.fileBytes);

export function shipmentsIn(bytes: Uint8Array, fileName: string, flags: SheetFlags): Flagged<SheetReading> {
  const corrections = correctionsFrom(flags, SHIPMENT_FIELDS);
  return withFlags(checked(readShipments(bytes, { fileName, corrections }), corrections, '--column'));
}

export function vehiclesIn(
  bytes: Uint8Array,
  fileName: string,
  flags: SheetFlags,
  columnFlag = '--column',
): Flagged<VehicleReading> {
  const corrections = correctionsFrom(flags, VEHICLE_FIELDS, columnFlag);
  return withFlags(checked(readVehicles(bytes, { fileName, corrections }), corrections, columnFlag), columnFlag);
}

/** A mistyped letter must not pass for a correction that was made. */
function checked<Reading extends TableReading>(reading: Reading, { columns = {} }: Corrections, flag: string): Reading {
  const unknown = Object.keys(columns).find((letter) => !reading.columns.some((column) => column.letter === letter));
  if (unknown && reading.columns.length > 0)
    throw badFlag(
      flag,
      `names column ${unknown}, which is empty. Write a heading in lower case to tell it from a letter`,
    );
  return reading;
}
