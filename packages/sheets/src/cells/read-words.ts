import type { CellKind } from '../fields/catalogue.ts';
import { says } from '../languages/lexicon.ts';
import { quoted } from '../wording.ts';
import { Fault } from './fault.ts';

/** `truck`, `truck#2` or `truck#2:5`: the vehicle, its unit, and the pieces. */
const PIN = /^(.*?)(?: ?#(\d+)(?::(\d+))?)?$/s;
/** What a spreadsheet shows for a formula that failed. */
const FORMULA_ERROR = /^#(?:REF!|N\/A|VALUE!|DIV\/0!|NAME\?|NUM!|NULL!|UNCALCULATED!|BEZUG!|NV|WERT!)$/;

export const isFormulaError = (cell: string): boolean => FORMULA_ERROR.test(cell);

/** Whatever copies or prints a value goes down into it by recursion. */
export const DEEPEST = 100;

export function isDeeperThan(levels: number, value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return levels === 0 || Object.values(value).some((inner) => isDeeperThan(levels - 1, inner));
}

function json(cell: string, opening: string): unknown {
  try {
    const value: unknown = cell.startsWith(opening) ? JSON.parse(cell) : undefined;
    return isDeeperThan(DEEPEST, value) ? undefined : value;
  } catch {
    return undefined;
  }
}

function flag(cell: string): boolean | Fault {
  if (says('yes', cell)) return true;
  return says('no', cell) || says('nothing', cell) ? false : new Fault(`${quoted(cell)} is neither "yes" nor "no".`);
}

/** Entries that hold a separator are written as a JSON array. */
function list(cell: string): unknown[] {
  const entries = json(cell, '[');
  if (Array.isArray(entries)) return entries.map((entry) => (typeof entry === 'number' ? String(entry) : entry));
  return cell.split(/[;,|；，、\r\n]/).flatMap((entry) => entry.trim() || []);
}

function pins(cell: string): unknown[] {
  return list(cell).map((entry) => {
    if (typeof entry !== 'string') return entry;
    const [, vehicle, unit, pieces] = PIN.exec(entry) ?? [];
    return { vehicle, ...(unit && { unit: Number(unit) }), ...(pieces && { pieces: Number(pieces) }) };
  });
}

/** Readers of the cells that depend on no other cell. They return a value or a `Fault`. */
export const WORD_READERS: Partial<Record<CellKind, (cell: string) => unknown>> = {
  text: (cell) => cell,
  flag,
  list,
  pins,
  object: (cell) => json(cell, '{') ?? new Fault(`${quoted(cell)} is not a JSON object.`),
};
