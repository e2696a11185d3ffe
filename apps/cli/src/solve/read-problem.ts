import type { SheetShipment, SheetVehicle } from '@loadwright/sheets';
import { type Problem, ProblemError, type ProblemIssue, parseProblem } from '@loadwright/solver';
import { inputName, readInput } from '../terminal/read-input.ts';
import { badFlag, categoryPairFrom, numberFrom } from './flag-values.ts';
import { isListOnly, looksLikeProblem, settingsBeside } from './problem-or-list.ts';
import { isObject, looksLikeJson, objectWithin, readJson } from './read-json.ts';
import type { VehicleListFlags } from './read-lists.ts';
import { vehicleFrom } from './vehicle-flag.ts';

export interface ProblemFlags extends VehicleListFlags {
  vehicle?: string[];
  vehicles?: string;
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

/** Well past the limit on a sheet, which then refuses it. A problem file has no limit in bytes. */
const MOST_SHEET_BYTES = 100e6;

/** The JSON of a problem; or the shipments of a list, and any JSON that they stood in. */
interface Content {
  document?: unknown;
  shipments?: SheetShipment[];
}

interface Lists {
  shipments?: SheetShipment[];
  vehicles: SheetVehicle[];
}

/** A problem file, or a sheet of shipments. What the flags give replaces what the file says. */
export async function readProblem(file: string, flags: ProblemFlags): Promise<Problem> {
  if (file === '-' && flags.vehicles === '-')
    throw badFlag('--vehicles', 'cannot share standard input with the shipments');
  const { document, shipments } = await contentOf(file, flags);
  const isSheet = shipments !== undefined;
  const lists: Lists = {
    shipments,
    vehicles: flags.vehicles ? await (await import('./read-lists.ts')).vehiclesOf(flags.vehicles, flags) : [],
  };
  const settings = settingsFrom(flags, lists.vehicles);
  if (isSheet && !settings.vehicles)
    throw badFlag(
      '--vehicle',
      'is required for a sheet, as in --vehicle 40hc:2 or --vehicle truck,kg=24000,m3=90,count=3',
    );
  const input = isSheet ? { ...settingsBeside(document), shipments } : document;
  try {
    return parseProblem(isObject(input) ? { ...input, ...settings } : input);
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    throw new ProblemError(error.errors.map((issue) => asTyped(issue, settings, lists)));
  }
}

async function contentOf(file: string, flags: ProblemFlags): Promise<Content> {
  const name = inputName(file);
  const isJson = (start: Uint8Array): boolean =>
    /\.json$/i.test(file) || (looksLikeJson(start) && !/\.(jsonl|ndjson)$/i.test(file));
  const bytes = await readInput(file, (start) => (isJson(start) ? Infinity : MOST_SHEET_BYTES));
  let document: unknown;
  if (isJson(bytes)) {
    try {
      document = readJson(bytes, name);
      if (!isListOnly(document)) return { document };
    } catch (error) {
      // Read as a list, a problem would lose its vehicles and settings without a word.
      if (looksLikeProblem(bytes)) throw error;
      const shipments = (await import('./read-lists.ts')).shipmentsIfList(bytes, name, flags);
      if (!shipments) throw error;
      return { shipments };
    }
  }
  const { shipments, format } = (await import('./read-lists.ts')).listOf(bytes, name, flags);
  if (format === 'json') document ??= objectWithin(bytes);
  return { document, shipments };
}

function settingsFrom(
  { vehicle = [], goal, weightShare, incompatible }: ProblemFlags,
  listed: SheetVehicle[],
): Record<string, unknown> {
  const vehicles = [...listed, ...vehicle.map(vehicleFrom)];
  return {
    ...(vehicles.length > 0 && { vehicles }),
    ...(goal !== undefined && { goal }),
    ...(weightShare !== undefined && { weightShare: numberFrom('--weight-share', weightShare) }),
    ...(incompatible && { incompatibleCategories: incompatible.map(categoryPairFrom) }),
  };
}

/** Points at the flag or the sheet's row that a fault came from, in place of a path that the user never wrote. */
function asTyped(issue: ProblemIssue, settings: Record<string, unknown>, { shipments, vehicles }: Lists): ProblemIssue {
  const [, key = '', index, rest] = /^(\w+)(?:\[(\d+)\])?\.?(.*)$/s.exec(issue.path) ?? [];
  const at = (place: string): ProblemIssue => ({ ...issue, path: rest ? `${place}, ${rest}` : place });
  const listed = key === 'vehicles' ? vehicles[Number(index)] : undefined;
  if (listed) return at(`--vehicles, row ${listed.metadata.row}`);
  if (Object.hasOwn(settings, key)) {
    const before = key === 'vehicles' ? vehicles.length : 0;
    return at(`${FLAG_OF_KEY[key]}${index ? ` ${Number(index) - before + 1}` : ''}`);
  }
  return shipments && key === 'shipments' && index ? at(`row ${shipments[Number(index)].metadata.row}`) : issue;
}
