import { readShipments, type SheetShipment } from '@loadwright/sheets';
import { type Problem, ProblemError, type ProblemIssue, parseProblem } from '@loadwright/solver';
import { issueLine, placeOf } from '../inspect/describe-reading.ts';
import { writeLines } from '../terminal/printable.ts';
import { inputName, readInput } from '../terminal/read-input.ts';
import { badFlag, categoryPairFrom, numberFrom, vehicleFrom } from './flag-values.ts';
import { isObject, looksLikeJson, readJson } from './read-json.ts';

export interface ProblemFlags {
  vehicle?: string[];
  goal?: string;
  weightShare?: string;
  incompatible?: string[];
}

const FLAG_OF_KEY: Record<string, string> = {
  vehicles: '--vehicle',
  goal: '--goal',
  weightShare: '--weight-share',
  incompatibleCategories: '--incompatible',
};

/** A problem file, or a sheet of shipments. What the flags give replaces what the file says. */
export async function readProblem(file: string, flags: ProblemFlags): Promise<Problem> {
  const name = inputName(file);
  const bytes = await readInput(file);
  const settings = settingsFrom(flags);
  const shipments = /\.json$/i.test(file) || looksLikeJson(bytes) ? undefined : shipmentsOf(bytes, name);
  if (shipments && !flags.vehicle)
    throw badFlag('--vehicle', 'is required for a sheet, as in --vehicle truck,kg=24000,m3=90,count=3');
  const input = shipments ? { shipments } : readJson(bytes, name);
  try {
    return parseProblem(isObject(input) ? { ...input, ...settings } : input);
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    throw new ProblemError(error.errors.map((issue) => asTyped(issue, settings, shipments)));
  }
}

function settingsFrom({ vehicle, goal, weightShare, incompatible }: ProblemFlags): Record<string, unknown> {
  return {
    ...(vehicle && { vehicles: vehicle.map(vehicleFrom) }),
    ...(goal !== undefined && { goal }),
    ...(weightShare !== undefined && { weightShare: numberFrom('--weight-share', weightShare) }),
    ...(incompatible && { incompatibleCategories: incompatible.map(categoryPairFrom) }),
  };
}

function shipmentsOf(bytes: Uint8Array, name: string): SheetShipment[] {
  const { shipments, warnings, errors } = readShipments(bytes, { fileName: name });
  writeLines(
    process.stderr,
    warnings.map((warning) => issueLine('Warning', warning)),
  );
  if (errors.length > 0)
    throw new ProblemError(errors.map((error) => ({ path: placeOf(error) || name, message: error.message })));
  return shipments;
}

/** Points at the flag or the sheet's row that a fault came from, in place of a path that the user never wrote. */
function asTyped(issue: ProblemIssue, settings: Record<string, unknown>, sheet?: SheetShipment[]): ProblemIssue {
  const [, key = '', index, rest] = /^(\w+)(?:\[(\d+)\])?\.?(.*)$/s.exec(issue.path) ?? [];
  const at = (place: string): ProblemIssue => ({ ...issue, path: rest ? `${place}, ${rest}` : place });
  if (Object.hasOwn(settings, key)) return at(`${FLAG_OF_KEY[key]}${index ? ` ${Number(index) + 1}` : ''}`);
  return sheet && key === 'shipments' && index ? at(`row ${sheet[Number(index)].metadata.row}`) : issue;
}
