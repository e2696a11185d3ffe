import type { Column } from './find-columns.ts';
import { type DateOrder, dateOrderOf, readDate } from './read-date.ts';
import { type DecimalMark, decimalMarkOf, readNumber } from './read-number.ts';
import { quoted, Unreadable } from './reading.ts';
import { type Field, NO, YES } from './vocabulary.ts';

/** How a sheet writes its numbers and dates, as far as it shows. */
export interface Conventions {
  decimalMark?: DecimalMark;
  dateOrder?: DateOrder;
}

type Reader = (cell: string, column: Column, conventions: Conventions) => unknown;

/** `truck`, `truck#2` or `truck#2:5`: the vehicle, its unit, and the pieces. */
const PIN = /^(.*?)(?: ?#(\d+)(?::(\d+))?)?$/s;
/** Drops the noise that converting a unit leaves in a float. */
const SIGNIFICANT_DIGITS = 15;

const text: Reader = (cell) => cell;

const number: Reader = (cell, { factor }, { decimalMark }) =>
  Number((readNumber(cell, decimalMark) * factor).toPrecision(SIGNIFICANT_DIGITS));

const date: Reader = (cell, _, { dateOrder }) => readDate(cell, dateOrder);

function flag(cell: string): boolean {
  const word = cell.toLowerCase();
  if (!YES.includes(word) && !NO.includes(word)) throw new Unreadable(`${quoted(cell)} is neither "yes" nor "no".`);
  return YES.includes(word);
}

function list(cell: string): string[] {
  return cell.split(/[;,|\r\n]/).flatMap((entry) => entry.trim() || []);
}

function pins(cell: string): object[] {
  return list(cell).map((entry) => {
    const [, vehicle, unit, pieces] = PIN.exec(entry) ?? [];
    return { vehicle, ...(unit && { unit: Number(unit) }), ...(pieces && { pieces: Number(pieces) }) };
  });
}

function jsonObject(cell: string): unknown {
  try {
    if (cell.startsWith('{')) return JSON.parse(cell);
  } catch {
    // Reported below, like any other text that is no object.
  }
  throw new Unreadable(`${quoted(cell)} is not a JSON object.`);
}

const READERS: Record<Field, Reader> = {
  id: text,
  description: text,
  weightKg: number,
  volumeM3: number,
  loadingMetres: number,
  pieces: number,
  splittable: flag,
  mustLoad: flag,
  priority: number,
  conflictsWith: list,
  categories: list,
  group: text,
  destination: text,
  requires: list,
  lengthM: number,
  widthM: number,
  heightM: number,
  pinnedTo: pins,
  metadata: jsonObject,
  customer: text,
  readyDate: date,
  dueDate: date,
};

export const holdsNumbers = ({ field }: Column): boolean => READERS[field] === number;

export function conventionsOf(columns: Column[], body: string[][], commaSeparated: boolean): Conventions {
  const cellsFor = (reader: Reader): string[] =>
    columns.flatMap(({ field, index }) => (READERS[field] === reader ? body.map((cells) => cells[index] ?? '') : []));
  return { decimalMark: decimalMarkOf(cellsFor(number), commaSeparated), dateOrder: dateOrderOf(cellsFor(date)) };
}

/** The value of a cell that is not empty. Throws `Unreadable`. */
export function readCell(cell: string, column: Column, conventions: Conventions): unknown {
  return READERS[column.field](cell, column, conventions);
}
