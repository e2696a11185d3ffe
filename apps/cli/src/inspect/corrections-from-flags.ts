import {
  type ColumnCorrection,
  type Corrections,
  ENCODINGS,
  type FieldFacts,
  SHEET_LIMITS,
  UNITS,
  type Unit,
} from '@loadwright/sheets';
import { badFlag } from '../solve/flag-values.ts';
import type { SheetFlags } from './sheet-flags.ts';

export const BASES = { 'per-piece': 'piece', 'per-line': 'line' } as const;
export const MARKS = { point: '.', comma: ',' } as const;
export const ORDERS = { 'day-first': 'dayFirst', 'month-first': 'monthFirst' } as const;
export const QUANTITIES = { weight: 'weightKg', volume: 'volumeM3' } as const;
const LETTER = /^[A-I]?[A-Z]$/;

const named = <Name extends string>(names: Name[]): Record<string, Name> =>
  Object.fromEntries(names.map((name) => [name, name]));

function oneOf<Value>(flag: string, text: string | undefined, choices: Record<string, Value>): Value | undefined {
  if (text === undefined) return undefined;
  if (Object.hasOwn(choices, text.toLowerCase())) return choices[text.toLowerCase()];
  throw badFlag(flag, `must be one of ${Object.keys(choices).join(', ')}, not "${text}"`);
}

const unitsOf = (measure: string): Record<string, Unit> =>
  named((Object.keys(UNITS) as Unit[]).filter((unit) => UNITS[unit].measure === measure));

/** `fields` are those of the kind of list that is read. */
export function correctionsFrom(
  flags: SheetFlags,
  fields: Record<string, FieldFacts>,
  columnFlag = '--column',
): Corrections {
  const columns = new Map<string, ColumnCorrection>();
  for (const text of flags.column ?? []) {
    const [, column, words] = /^(.+)=(.+)$/s.exec(text) ?? [];
    if (!column) throw badFlag(columnFlag, `must look like D=weight,lb or "Gross mass=weight", not "${text}"`);
    columns.set(
      column,
      Object.assign(
        {},
        columns.get(column),
        ...words.split(',').map((word) => columnWord(word.trim(), fields, columnFlag)),
      ),
    );
  }
  if (flags.headerRow !== undefined && !/^\d+$/.test(flags.headerRow))
    throw badFlag('--header-row', `must be a row number, not "${flags.headerRow}"`);
  return {
    sheet: flags.sheet,
    headerRow: flags.headerRow === undefined ? undefined : Number(flags.headerRow),
    encoding: oneOf('--encoding', flags.encoding, named(Object.keys(ENCODINGS) as (keyof typeof ENCODINGS)[])),
    columns: Object.fromEntries([...columns].filter(([column]) => LETTER.test(column))),
    headings: Object.fromEntries([...columns].filter(([column]) => !LETTER.test(column))),
    defaults: {
      basis: flags.perPiece ? 'piece' : flags.perLine ? 'line' : undefined,
      weightUnit: oneOf('--weight-unit', flags.weightUnit, unitsOf('weight')),
      volumeUnit: oneOf('--volume-unit', flags.volumeUnit, unitsOf('volume')),
      lengthUnit: oneOf('--length-unit', flags.lengthUnit, unitsOf('length')),
      ton: oneOf('--ton', flags.ton, named(['t', 'short-ton', 'long-ton'])),
      decimalMark: oneOf('--decimal-mark', flags.decimalMark, MARKS),
      dateOrder: oneOf('--date-order', flags.dateOrder, ORDERS),
    },
    cells: Object.fromEntries((flags.cell ?? []).map(cellFrom)),
    skipRows: rowsFrom('--skip-rows', flags.skipRows),
    keepRows: rowsFrom('--keep-rows', flags.keepRows),
    hiddenRows: oneOf('--hidden-rows', flags.hiddenRows, named(['read', 'skip'])),
    repeatedReferences: flags.groupedOrderLines ? 'groupedOrderLines' : flags.orderLines ? 'orderLines' : undefined,
    missingAsZero: flags.without?.flatMap((quantity) => oneOf('--without', quantity, QUANTITIES) ?? []),
  };
}

function columnWord(word: string, fields: Record<string, FieldFacts>, flag: string): ColumnCorrection {
  const times = /^times-([A-Z]{1,2})$/i.exec(word)?.[1].toUpperCase();
  if (times) return { basis: 'piece', times };
  // The unit is a word of its own, so the field `weight_kg` is `weight`.
  const fieldWords = Object.entries(fields).map(([field, { heading }]) => [heading.replace(/_(kg|m3|m)$/, ''), field]);
  const keyed = (key: keyof ColumnCorrection, values: object): [string, ColumnCorrection][] =>
    Object.entries(values).map(([name, value]) => [name, { [key]: value }]);
  const choices = [
    ...keyed('field', { ...Object.fromEntries(fieldWords), ignore: 'ignore' }),
    ...keyed('unit', named(Object.keys(UNITS))),
    ...keyed('basis', BASES),
    ...keyed('decimalMark', MARKS),
    ...keyed('dateOrder', ORDERS),
  ];
  return oneOf(flag, word, Object.fromEntries(choices)) ?? {};
}

function cellFrom(text: string): [string, string] {
  const [, address, content] = /^([A-Z]{1,2}[1-9]\d{0,6})=(.*)$/is.exec(text) ?? [];
  if (!address) throw badFlag('--cell', `must look like C7=12.5, not "${text}"`);
  return [address.toUpperCase(), content];
}

function rowsFrom(flag: string, lists: string[] = []): number[] {
  return lists
    .flatMap((list) => list.split(','))
    .flatMap((part) => {
      const [, first, last = first] = /^\s*([1-9]\d*)(?:-(\d+))?\s*$/.exec(part) ?? [];
      const length = Number(last) - Number(first) + 1;
      if (!(length > 0 && length <= SHEET_LIMITS.rows)) throw badFlag(flag, `must look like 4,7-9, not "${part}"`);
      return Array.from({ length }, (_, index) => Number(first) + index);
    });
}
