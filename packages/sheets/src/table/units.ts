import { type Amount, type Figure, isAmount } from '../cells/read-amount.ts';
import { FIELDS } from '../fields/catalogue.ts';
import { type Measure, measureOf, type NamedUnit, TONS, UNITS, type Unit } from '../fields/units.ts';
import type { Line } from '../files/grid.ts';
import { SIDE_CONCEPTS } from '../headings/meaning.ts';
import { means, Phrase } from '../headings/phrase.ts';
import type { Concept } from '../languages/language.ts';
import { type Column, median, sampleOf, type Table } from './table.ts';

/** The floor that a Euro pallet takes. */
export const METRES_PER_PALLET_SPACE = 0.4;
const IMPERIAL: (NamedUnit | undefined)[] = ['lb', 'oz', 'ft3', 'in3', 'in', 'ft'];
const NAMES: Record<Measure, Concept[]> = {
  weight: ['weight'],
  volume: ['volume'],
  length: ['size', ...SIDE_CONCEPTS],
};
const FOOTNOTES = 10;

export const measureOfColumn = ({ meaning }: Column): Measure | undefined => meaning && FIELDS[meaning.field].measure;

/** Those of the file: a typed cell says nothing about the others. */
export const amountsOf = ({ series, written = series }: Column): Amount[] =>
  ([] as Figure[]).concat(...written).filter(isAmount);

const isFloor = ({ meaning }: Column): boolean =>
  meaning?.field === 'loadingMetres' || meaning?.field === 'maxLoadingMetres';

/** In kilograms, cubic metres or metres. NaN while its unit is not known. */
export function converted({ value, unit: named }: Amount, column: Column): number {
  if (named === '%') return value / 100;
  if (!measureOfColumn(column)) return value;
  if (column.meaning?.variant === 'palletSpaces') return value * METRES_PER_PALLET_SPACE;
  const unit = named === 'ton' ? column.ton : (named ?? column.unit);
  return unit ? value * UNITS[unit].factor : Number.NaN;
}

/** Gives each column of quantities its unit, where the sheet states one or one can be assumed. */
export function findUnits(table: Table): void {
  const columns = table.columns.filter(measureOfColumn);
  const notes = [
    ...table.above,
    ...table.body.slice(-FOOTNOTES).filter(({ cells }) => cells.filter(Boolean).length <= 2),
  ];
  const noted = unitsInNotes(notes);
  const open = columns.filter((column) => !takeStatedUnit(table, column, noted));
  const stated = columns.flatMap((column) => {
    const unit = column.unit ?? (amountsOf(column)[0]?.unit as NamedUnit | undefined);
    return unit && !(isFloor(column) && unit === 'm') ? unit : [];
  });
  const isImperial = stated.some((unit) => IMPERIAL.includes(unit)) || (table.usUnits === true && stated.length === 0);
  const sides = open
    .filter((column) => measureOfColumn(column) === 'length')
    .flatMap((column) => sampleOf(amountsOf(column)));

  const isAmerican =
    table.columns.some(({ phrase }) => phrase.has('american') && !phrase.has('weight', 'volume', 'quantity')) &&
    !columns.some((column) => column.unit && !isFloor(column));
  const usual: Record<Measure, Unit | undefined> = {
    weight: isImperial ? 'lb' : isAmerican || table.usUnits ? undefined : 'kg',
    volume: isImperial || isAmerican ? 'ft3' : 'm3',
    length: usualLengthUnit(median(sides.map(({ value }) => value)) ?? 0, isImperial || isAmerican, table),
  };
  const assumed = open.map((column): Unit | undefined => {
    const measure = measureOfColumn(column) as Measure;
    const inCells = [...new Set(amountsOf(column).flatMap(({ unit }) => unit ?? []))];
    if (inCells.length > 0)
      return inCells.length === 1 && inCells[0] !== '%' ? resolved(inCells[0], column) : undefined;
    const named: Concept[] = [...NAMES[measure], 'gross', 'net'];
    const sibling = columns.find(
      (other) => other.unit && !isFloor(other) && measureOfColumn(other) === measure && other.phrase.has(...named),
    );
    return sibling?.unit ?? usual[measure];
  });
  for (const [index, column] of open.entries()) Object.assign(column, { unit: assumed[index], unitFrom: 'assumption' });
}

const resolved = (unit: NamedUnit, { ton }: Column): Unit | undefined => (unit === 'ton' ? ton : unit);

/** False leaves the column to an assumption. True with no unit makes it a question. */
function takeStatedUnit({ corrections: { defaults = {} } }: Table, column: Column, noted: NamedUnit[]): boolean {
  const measure = measureOfColumn(column) as Measure;
  const { phrase, correction, meaning } = column;
  const byDefault = isFloor(column) ? 'm' : defaults[`${measure}Unit`];
  column.ton = [correction.unit, defaults.ton, byDefault].find((unit) => TONS.some((ton) => ton === unit));
  column.unitFrom = 'sheet';
  const inHeading = phrase.units(measure);
  const inNotes = noted.filter((unit) => measureOf(unit) === measure);
  if (correction.unit && UNITS[correction.unit].measure === measure)
    Object.assign(column, { unit: correction.unit, unitFrom: 'correction' });
  else if (phrase.has('scale')) column.unit = undefined;
  else if (inHeading.length === 1) column.unit = resolved(inHeading[0], column);
  else if (inHeading.length === 0 && inNotes.length === 1 && !isFloor(column))
    column.unit = resolved(inNotes[0], column);
  else if (byDefault) Object.assign(column, { unit: byDefault, unitFrom: 'correction' });
  // An unknown word may be a unit.
  else
    return (
      inHeading.length > 1 || inNotes.length > 1 || (phrase.parts.some(({ term }) => !term) && meaning?.unsure === true)
    );
  return true;
}

/** From notes such as "Unit: kg", "All weights in lbs" or "单位：吨". A unit after a figure is that figure's. */
function unitsInNotes(lines: Line[]): NamedUnit[] {
  const units = lines.flatMap(({ cells }) => {
    const filled = cells.filter(Boolean);
    return (filled.length <= 2 ? [filled.join(' ')] : filled).flatMap((text) => {
      const phrase = new Phrase(text);
      return (Object.keys(NAMES) as Measure[]).flatMap((measure) => {
        const isBracketed = /[([（]\D+[)\]）]$/.test(text.slice(-40)) && phrase.namesUnit(measure);
        if (
          !isBracketed &&
          !phrase.has('unit', ...NAMES[measure]) &&
          !(phrase.saysOnly([], { orUnits: true }) && phrase.namesUnit(measure))
        )
          return [];
        const { parts } = phrase;
        const stated = parts.filter((part, index) => {
          const isWord = means(part, ['filler', ...SIDE_CONCEPTS]) || part.letters.length === 1;
          const isLast = index === parts.length - 1 || parts[index + 1].letters.length > 1;
          const announced =
            index > 0 &&
            means(parts[index - 1], ['unit', 'filler', ...NAMES[measure]]) &&
            isLast &&
            part.letters !== 'in';
          return !/^\d/.test(parts[index - 1]?.letters ?? '') && (!(isWord || part.letters === 'to') || announced);
        });
        return phrase.units(measure).filter((unit) => stated.some(({ term }) => term?.unit === unit));
      });
    });
  });
  return [...new Set(units)];
}

/** By the size of a typical side. */
function usualLengthUnit(side: number, isImperial: boolean, { kind }: Table): Unit {
  if (isImperial) return kind.fields.maxWeightKg && side < 60 ? 'ft' : 'in';
  return side < 10 ? 'm' : side <= 350 ? 'cm' : 'mm';
}
