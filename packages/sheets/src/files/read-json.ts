import { DEEPEST, isDeeperThan } from '../cells/read-words.ts';
import { SHEET_LIMITS } from '../limits.ts';
import { tooMany, Unreadable } from '../unreadable.ts';
import { type Cell, type Grid, GridBuilder } from './grid.ts';

const MOST_OBJECTS = 20 * SHEET_LIMITS.rows;

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** A list of objects or of rows, alone or under `listKey`. Its entries are numbered as rows, from 1. */
export function jsonGrid(text: string, listKey: string, fileLabel: string): Grid {
  const document = parsed(text, fileLabel);
  if (isObject(document) && Array.isArray(document.errors) && document.errors.length > 0)
    throw new Unreadable(
      `${fileLabel} lists errors, so it lacks some ${listKey}. Mend the sheet that it was made from.`,
    );
  const entries = isLoneEntry(document) ? [document] : listIn(document, listKey);
  if (!entries) throw new Unreadable(`${fileLabel} is JSON with no list "${listKey}" in it.`);
  if (entries.length === 0) throw new Unreadable(`There are no ${listKey} in the file.`);
  if (entries.length > SHEET_LIMITS.rows + 1) throw tooMany('rows', SHEET_LIMITS.rows);
  const grid = new GridBuilder();
  if (entries.every(Array.isArray)) {
    for (const [index, cells] of entries.entries())
      for (const [column, value] of cells.entries()) grid.set(index + 1, column, cellOf(value));
    return grid.finish();
  }

  const columns = new Map<string, number>();
  for (const [index, entry] of entries.entries()) {
    if (!isObject(entry)) throw new Unreadable('This entry of the list is not an object.', index + 1);
    for (const [key, value] of Object.entries(entry).flatMap(flattened)) {
      const column = columns.get(key) ?? columns.size;
      if (column === columns.size) grid.set(0, column, [key || ' ']);
      columns.set(key, column);
      grid.set(index + 1, column, key === 'count' && value === null ? ['any'] : cellOf(value));
    }
  }
  return grid.finish({ keyed: true });
}

function parsed(text: string, fileLabel: string): unknown {
  // Three bytes make an object that takes twenty times as many.
  let objects = 0;
  for (let at = 0; at < text.length; at++) if (text[at] === '{' || text[at] === '[') objects++;
  if (objects > MOST_OBJECTS) throw tooMany('objects and lists', MOST_OBJECTS);
  try {
    return JSON.parse(text);
  } catch (error) {
    const entries = linesOfJson(text);
    if (entries) return entries;
    throw new Unreadable(`${fileLabel} is not valid JSON: ${(error as Error).message}.`);
  }
}

/** JSON Lines: an object on each line. Undefined unless the first is a whole one. */
function linesOfJson(text: string): unknown[] | undefined {
  const lines = text.match(/\S.*/g) ?? [];
  if (!lines.every((line) => line.startsWith('{'))) return undefined;
  const entries: unknown[] = [];
  try {
    for (const line of lines) entries.push(JSON.parse(line));
  } catch (error) {
    if (entries.length === 0) return undefined;
    throw new Unreadable(`This line is not valid JSON: ${(error as Error).message}.`, entries.length + 1);
  }
  return entries;
}

/** JSON Lines of one line: several fields, none of which holds records. */
function isLoneEntry(document: unknown): boolean {
  if (!isObject(document) || 'shipments' in document || 'vehicles' in document) return false;
  const values = Object.values(document);
  const isList = (value: unknown): boolean => Array.isArray(value) && value.some((entry) => typeof entry === 'object');
  const holdsRecords = (value: unknown): boolean =>
    isObject(value) ? Object.values(value).some((inner) => typeof inner === 'object' && inner !== null) : isList(value);
  return values.filter((value) => typeof value !== 'object').length > 1 && !values.some(holdsRecords);
}

/** An export from another system has its own name for its one list, and may wrap it in an object or two. */
function listIn(document: unknown, listKey: string, depth = 0): unknown[] | undefined {
  if (!isObject(document)) return Array.isArray(document) ? document : undefined;
  if (Array.isArray(document[listKey])) return document[listKey];
  if ('shipments' in document || 'vehicles' in document) return undefined;
  const own = Object.values(document).filter(Array.isArray);
  const lists =
    own.length > 0 || depth === 2
      ? own
      : Object.values(document)
          .map((inner) => listIn(inner, listKey, depth + 1))
          .filter(Boolean);
  return lists.length === 1 ? lists[0] : undefined;
}

/** `"weight": { "value": 5, "unit": "kg" }` becomes the columns "weight" and "weight unit". */
function flattened([key, value]: [string, unknown]): [string, unknown][] {
  if (key.toLowerCase() === 'metadata' || !isObject(value)) return [[key, value]];
  return Object.entries(value).map(([inner, part]) => [inner === 'value' ? key : `${key} ${inner}`, part]);
}

function cellOf(value: unknown): Cell {
  if (typeof value === 'number') return Number.isFinite(value) ? [String(value), value] : [String(value)];
  if (value === null || (Array.isArray(value) && value.length === 0)) return [''];
  if (typeof value === 'string') return [value];
  if (isDeeperThan(DEEPEST, value))
    throw new Unreadable(`The file has a value that is nested too deeply; the limit is ${DEEPEST} levels.`);
  return [JSON.stringify(value)];
}
