import { unitNamed } from '../cells/read-amount.ts';
import { FIELDS } from '../fields/catalogue.ts';
import { type Measure, measureOf } from '../fields/units.ts';
import { SIDES } from '../headings/meaning.ts';
import type { Concept } from '../languages/language.ts';
import { findNumberRanges } from './number-ranges.ts';
import { type Column, cellOf, columnsFor, sampleOf, type Table } from './table.ts';

const SIZE = /\d[^\dx×*]{0,6}[x×*][^\dx×*]{0,3}\d/i;
/** How far the town may stand to the right of the customer's name. */
const ADDRESS_COLUMNS = 4;
const NUMBER = /^[\d.,]+$/;
const VOLUME = /^[^x×*]*(m3|m³|cbm|cu\.? ?ft|cft|立方)/i;
const NAMES_OF_MEASURE: Record<Measure, Concept[]> = {
  weight: ['weight'],
  volume: ['volume'],
  length: ['size', 'length'],
};

/** Settles what a heading leaves open, by the cells below it. */
export function judgeByCells(table: Table): void {
  const sample = sampleOf(table.body);
  const cellsOf = (column: Column): string[] => sample.flatMap((row) => cellOf(row, column).slice(0, 80) || []);
  const mostly = (column: Column, pattern: RegExp): boolean => {
    const cells = cellsOf(column);
    return cells.filter((cell) => pattern.test(cell)).length > cells.length / 2;
  };

  findNumberRanges(table);
  for (const [place, column] of table.columns.entries()) {
    if (column.correction.field) continue;
    findUnitColumn(table, column, cellsOf(column));
    const { meaning, phrase } = column;
    if (meaning?.field === 'dimensions' && mostly(column, NUMBER)) {
      // One heading over three columns of numbers, perhaps with columns of "x" between them.
      const spanned = table.columns.slice(place, place + 5).filter((next) => column.heading.startsWith(next.heading));
      const three = spanned.filter((next) => mostly(next, NUMBER)).slice(0, 3);
      const signs = spanned.filter((next) => mostly(next, /^[x×*]$/i));
      // Four or more are the sizes of garments.
      const alike = table.columns.filter(
        (next) => (next.heading === column.heading || spanned.includes(next)) && mostly(next, NUMBER),
      );
      if (alike.length > 3) for (const next of alike) next.meaning = undefined;
      else if (three.length === 3 && three[2].index - column.index === 2 + signs.length) {
        for (const [index, next] of three.entries())
          Object.assign(next, { phrase, meaning: { ...meaning, field: (meaning.sides ?? SIDES)[index] } });
        for (const sign of signs) [sign.meaning, sign.shown.note] = [undefined, 'It only parts the sides.'];
      } else column.meaning = loneMeasurement(table, column);
    } else if (meaning?.field === 'dimensions' && table.kind.fields.volumeM3 && mostly(column, VOLUME))
      column.meaning = { field: 'volumeM3', rank: 4, of: meaning.of, basis: meaning.basis };
    else if (meaning?.field === 'volumeM3' && mostly(column, SIZE))
      column.meaning = { ...meaning, field: 'dimensions', sides: SIDES };
    else if (meaning?.field === 'maxWeightKg' && mostly(column, VOLUME))
      column.meaning = { ...meaning, field: 'maxVolumeM3' };
    else if (
      meaning?.variant === 'place' &&
      !columnsFor(table, 'customer').some(
        ({ index }) => index < column.index && column.index - index <= ADDRESS_COLUMNS,
      )
    )
      column.meaning = undefined;
    else if (meaning?.field === 'pieces' && isNumbering(column, cellsOf(column)))
      column.meaning = { field: 'id', rank: 4, variant: 'packageNumber', of: meaning.of };
    else if (meaning?.field === 'id' && /^items$/i.test(column.heading) && areCounts(cellsOf(column)))
      column.meaning = { field: 'pieces', rank: 1, of: 'piece' };
    else if (meaning?.field === 'description' && namesCustomer(column, table.columns[place - 1]))
      column.meaning = { field: 'customer', rank: 5 };
  }
  placeSides(table);
}

/** Small whole numbers that do not just number the rows. */
const areCounts = (cells: string[]): boolean =>
  cells.every((cell) => /^[1-9]\d{0,2}$/.test(cell)) &&
  new Set(cells.slice(0, 3).map((cell, index) => Number(cell) / (index + 1))).size > 1;

/** A plain "Name" right behind a customer's number. */
const namesCustomer = ({ phrase }: Column, before: Column | undefined): boolean =>
  phrase.saysOnly(['name']) && before?.meaning?.field === 'customer' && before.phrase.has('number');

/** Plain numbers under "Measurement" are volumes, and under "Masse" weights. */
function loneMeasurement({ kind }: Table, { phrase, meaning }: Column): Column['meaning'] {
  if (!kind.fields.volumeM3 || phrase.units('length').length > 0) return undefined;
  const field = phrase.has('weight') ? 'weightKg' : 'volumeM3';
  const isMeasurement = field === 'weightKg' || phrase.parts.some(({ letters }) => /^(meas|尺[码碼])/.test(letters));
  return isMeasurement ? { field, rank: 4, of: meaning?.of, basis: meaning?.basis } : undefined;
}

/** Under "Carton", 1, 2, 3 and 1-10 number the cartons. Under "Cartons", only the ranges do. */
function isNumbering({ phrase, meaning }: Column, cells: string[]): boolean {
  if (meaning?.variant || !phrase.has('carton', 'pallet', 'package') || phrase.has('quantity', 'total')) return false;
  if (cells.filter((cell) => /^\D{0,4}\d+ ?[-~] ?\D{0,4}\d+$/.test(cell)).length > cells.length / 3) return true;
  // The last may be a total.
  const numbers = cells.slice(0, Math.max(2, cells.length - 1)).map(Number);
  const isSequence = numbers.length >= 2 && numbers.every((number, index) => number === numbers[0] + index);
  const areCodes =
    cells.length > 0 && cells.every((cell) => /^\p{L}+\W?\d/u.test(cell) || !/\d/.test(cell)) && /\d/.test(cells[0]);
  return !phrase.has('plural') && (isSequence || areCodes);
}

/** A column of "kg" and "lb" gives the units of the quantity that it names, or else of the one on its left. */
function findUnitColumn({ columns }: Table, column: Column, cells: string[]): void {
  const units = cells.flatMap((cell) => (/\p{L}/u.test(cell[0]) && unitNamed(cell)) || []);
  if (units.length <= cells.length / 2) return;
  const measure = measureOf(units[0]);
  const isNamed = column.phrase.has(...NAMES_OF_MEASURE[measure]);
  const alike = columns.filter(
    (other) => other !== column && other.meaning && FIELDS[other.meaning.field].measure === measure,
  );
  const left = alike.find(({ index }) => index === column.index - 1);
  // Systems have their own short names for such a column, which then stands right behind its figures.
  const isOtherField = column.meaning && FIELDS[column.meaning.field].measure !== measure;
  if (column.heading && !column.phrase.has('unit') && (isOtherField || !left || units.length < cells.length)) return;
  // Beside a count, a plain "Unit" is that of the goods.
  if (!isNamed && !left && columns.some(({ meaning }) => meaning?.field === 'pieces')) return;
  for (const other of alike) {
    const isOpen = other.phrase.units(measure).length === 0 && other.meaning?.field !== 'loadingMetres';
    if (isOpen && (other === left || !other.unitColumn)) other.unitColumn = column;
  }
  column.meaning = undefined;
  column.shown.note = `Gives the unit of each ${measure}.`;
}

function placeSides(table: Table): void {
  const sides = columnsFor(table, ...SIDES).filter(({ correction }) => !correction.field);
  const has = (field: string): boolean =>
    sides.some(({ meaning }) => meaning?.field === field && meaning.variant !== 'depth');
  const forDepth = SIDES.find((side) => !has(side));
  const hasSlashes = sides.filter(({ heading }) => heading.includes('/')).length > 1;
  for (const column of sides) {
    // A lone "L" or "T" could be anything.
    if (sides.length === 1 && column.heading.length === 1) column.meaning = undefined;
    // Freight is charged by "weight or measure". Only beside "L/m" is that a width in metres.
    else if (!hasSlashes && /^w ?\/ ?m$/i.test(column.heading)) column.meaning = undefined;
    else if (column.meaning?.variant === 'depth') column.meaning = forDepth && { ...column.meaning, field: forDepth };
  }
}
