import type { Corrections } from '../corrections.ts';
import { FIELDS, type Field } from '../fields/catalogue.ts';
import { UNITS, type Unit } from '../fields/units.ts';
import type { SheetColumn } from '../reading.ts';
import type { Lesson, Showing } from './layout.ts';

const PHRASES: Record<string, string> = {
  ignore: 'not read',
  id: 'read as the reference or name',
  piece: 'per piece',
  line: 'for the whole line',
  '.': 'written with a decimal point',
  ',': 'written with a decimal comma',
  dayFirst: 'written with the day first',
  monthFirst: 'written with the month first',
};
const DEFAULTS: Record<string, string> = {
  weightUnit: 'Weights',
  volumeUnit: 'Volumes',
  lengthUnit: 'Lengths',
  ton: 'Figures in "tons"',
  decimalMark: 'Numbers',
  dateOrder: 'Dates',
};

/** Reads on from "is". No field, unit or other choice shares its name with another. */
function phrase(value: string): string {
  if (value in PHRASES) return PHRASES[value];
  return value in UNITS ? `in ${UNITS[value as Unit].label}` : `read as ${FIELDS[value as Field].label.toLowerCase()}`;
}

/** `canonical` is the column whose heading keeps it from holding. */
export function describeLesson(
  { aspect, value, times }: Lesson,
  column: SheetColumn,
  shown: Showing,
  holds: boolean,
  canonical?: SheetColumn,
): string {
  const name = `Column ${column.letter}${column.heading && ` ("${column.heading}")`}`;
  const taught = phrase(value) + (times && value === 'piece' ? `, times column ${times}` : '');
  // A heading says nothing of how numbers or dates are written.
  if (canonical && aspect !== 'dateOrder' && aspect !== 'decimalMark')
    return `${name} was ${taught} before, but "${canonical.heading}" is a heading of Loadwright’s own, and is taken at its word.`;
  if (!shown || shown.value === value) return `${name} is ${taught}.`;
  return holds
    ? `${name} is ${taught}. By the file alone it would be ${phrase(shown.value)}.`
    : `${name} was ${taught} before, but this file ${shown.assumed ? 'suggests' : 'shows'} that it is ${phrase(shown.value)}.`;
}

export function describeGeneral({ defaults = {}, missingAsZero = [], repeatedReferences }: Corrections): string[] {
  const together = repeatedReferences === 'groupedOrderLines' ? ', and travel together' : '';
  return [
    ...Object.entries(defaults).map(
      ([key, value]) => `${DEFAULTS[key]} are ${phrase(value)}, where the file does not say.`,
    ),
    ...missingAsZero.map(
      (field) => `A new shipment’s ${FIELDS[field].label.toLowerCase()} counts as 0 while no column gives it.`,
    ),
    ...(repeatedReferences ? [`Rows that share a reference are the lines of one order${together}.`] : []),
  ];
}
