import { isObject } from './read-json.ts';

const SETTINGS = ['goal', 'weightShare', 'incompatibleCategories'];
/** What a problem says, and a list of shipments does not. */
const PROBLEM_KEYS = [...SETTINGS, 'vehicles', 'formatVersion'];

/** More than any list may have, and less than a string can hold. */
const MOST_SEARCHED_BYTES = 100e6;

/** A bare list, what `inspect --json` prints, or shipments under a key or headings of their own. */
export function isListOnly(document: unknown): boolean {
  if (!isObject(document)) return Array.isArray(document);
  const { shipments, vehicles, warnings } = document;
  const isWrapped = (value: unknown): boolean => isObject(value) || Array.isArray(value);
  const values = Object.values(document);
  const isOneEntry = values.length > 1 && !PROBLEM_KEYS.some((key) => key in document);
  if (vehicles === undefined && shipments === undefined) return isOneEntry || values.some(isWrapped);
  if (vehicles !== undefined || !Array.isArray(shipments)) return false;
  if (warnings !== undefined) return true;
  if (shipments.some((entry) => isObject(entry) && !('id' in entry && 'weightKg' in entry))) return true;
  // Rows of cells, or volumes that come from another heading or from sizes.
  const lacksVolumes = shipments.length > 0 && shipments.every((entry) => isWrapped(entry) && !('volumeM3' in entry));
  return lacksVolumes && !('formatVersion' in document);
}

/** A problem's settings that stand beside a list. They hold for it as well. */
export function settingsBeside(list: unknown): Record<string, unknown> {
  const entries = isObject(list) && 'shipments' in list ? Object.entries(list) : [];
  return Object.fromEntries(entries.filter(([key]) => SETTINGS.includes(key)));
}

/** For bytes that do not parse as JSON. */
export function looksLikeProblem(bytes: Uint8Array): boolean {
  const text = asciiOf(bytes);
  return hasKey(text, 'shipments') && PROBLEM_KEYS.some((key) => hasKey(text, key));
}

export const mentionsShipments = (bytes: Uint8Array): boolean => hasKey(asciiOf(bytes), 'shipments');

const hasKey = (text: string, key: string): boolean => new RegExp(`"${key}"\\s*:`).test(text);

/** The encoding may be the fault. Without zero bytes, ASCII reads the same in all of them. */
function asciiOf(bytes: Uint8Array): string {
  return Buffer.from(bytes.subarray(0, MOST_SEARCHED_BYTES)).toString('latin1').replaceAll('\0', '');
}
