/** Loaded when there is a sheet to read, so that solving a problem file starts without it. */
import {
  SHEET_LIMITS,
  type SheetReading,
  type SheetShipment,
  type SheetVehicle,
  type TableReading,
} from '@loadwright/sheets';
import { ProblemError } from '@loadwright/solver';
import { issueLine, placeOf } from '../inspect/describe-reading.ts';
import { type Flagged, howToAnswer } from '../inspect/flags-of-answers.ts';
import { sheetBytes, shipmentsIn, vehiclesIn } from '../inspect/read-sheet.ts';
import type { SheetFlags } from '../inspect/sheet-flags.ts';
import { writeLines } from '../terminal/printable.ts';
import { inputName } from '../terminal/read-input.ts';
import { mentionsShipments } from './problem-or-list.ts';

export interface VehicleListFlags extends SheetFlags {
  vehiclesSheet?: string;
  vehiclesColumn?: string[];
}

export function listOf(bytes: Uint8Array, name: string, flags: SheetFlags): SheetReading {
  return withoutErrors(shipmentsIn(bytes, name, flags), name);
}

/** For what was taken for JSON and does not parse. Undefined if it is no other kind of list, but only broken JSON. */
export function shipmentsIfList(bytes: Uint8Array, name: string, flags: SheetFlags): SheetShipment[] | undefined {
  const reading = shipmentsIn(bytes, name, flags);
  const { format, signature, errors } = reading;
  // Any text passes for CSV, and the keys of broken JSON can pass for its headings.
  const isTable = format === 'csv' && (signature !== null || flags.headerRow !== undefined);
  const isTooLarge = bytes.length > SHEET_LIMITS.fileBytes;
  const hasBadLine = format === null && errors.some(({ row }) => row);
  const isList = isTable || isTooLarge || hasBadLine ? !mentionsShipments(bytes) : format !== null && format !== 'csv';
  return isList ? withoutErrors(reading, name).shipments : undefined;
}

export async function vehiclesOf(file: string, flags: VehicleListFlags): Promise<SheetVehicle[]> {
  const { vehiclesSheet: sheet, vehiclesColumn: column, ton, hiddenRows } = flags;
  const name = inputName(file);
  const reading = vehiclesIn(await sheetBytes(file), name, { sheet, column, ton, hiddenRows }, '--vehicles-column');
  return withoutErrors(reading, name, `${name}, `).vehicles;
}

/** Prints the warnings, and throws the errors. */
function withoutErrors<Reading extends Flagged<TableReading>>(reading: Reading, name: string, prefix = ''): Reading {
  const { warnings, errors, questions } = reading;
  writeLines(
    process.stderr,
    warnings.map((warning) => `${prefix && `${name}: `}${issueLine('Warning', warning)}`),
  );
  if (errors.length === 0) return reading;
  const offers = questions.filter(({ id }) => !errors.some(({ question }) => question === id));
  throw new ProblemError([
    ...offers.map((offer) => ({ path: name, message: `${offer.message} ${howToAnswer(offer)}` })),
    ...errors.map((error) => ({ path: placeOf(error) ? prefix + placeOf(error) : name, message: error.message })),
  ]);
}
