import { isAmount } from '../cells/read-amount.ts';
import type { Basis } from '../corrections.ts';
import { UNITS, type Unit } from '../fields/units.ts';
import { boxVolume, columnsOfSizes, type SideSource } from '../table/sizes.ts';
import { Sums, stretchesOf } from '../table/sums.ts';
import { type Column, type Row, type SortedTable, sampleOf } from '../table/table.ts';
import { valueAt } from '../table/take-column.ts';
import type { Counts } from './counts.ts';
import type { Source } from './source.ts';

/** Net against gross, or a box against its stated volume. Its square is below 2, the smallest count that matters. */
const ROUGHLY = 1.35;
const MOST = 0.7;

export interface Finding {
  basis: Basis;
  reason: string;
  times?: Column | null;
  isInferred?: boolean;
}

const isRoughly = (ratio: number, expected: number): boolean =>
  ratio < expected * ROUGHLY && ratio > expected / ROUGHLY;

export const positive = (value: unknown): number => (typeof value === 'number' && value > 0 ? value : Number.NaN);

export function countAt(count: Column | null | undefined, { at }: Row): number {
  const figure = count?.series[0][at];
  return isAmount(figure) ? figure.value : 1;
}

/** The rows in which per piece and per line differ. */
export const rowsOfSeveral = ({ entries }: SortedTable, count: Column): Row[] =>
  sampleOf(entries.filter((row) => countAt(count, row) > 1));

/** What another column of the same quantity shows: one is the other times a count, or they are alike. */
export function byOtherColumn(table: SortedTable, source: Source, other: Source, counts: Counts): Finding | undefined {
  const name = other.isBox ? 'the volume of its dimensions' : other.column.name;
  for (const count of counts.all) {
    const pairs = rowsOfSeveral(table, count)
      .map((row) => [positive(source.read(row)) / positive(other.read(row)), countAt(count, row)])
      .filter(([ratio]) => !Number.isNaN(ratio));
    const holds = (power: number): boolean =>
      pairs.length > 0 &&
      pairs.filter(([ratio, pieces]) => isRoughly(ratio, pieces ** power)).length >= pairs.length * MOST;
    if (other.basis !== 'line' && holds(1)) return { basis: 'line', reason: `It is ${name} times ${count.name}.` };
    if (other.basis !== 'piece' && holds(-1))
      return { basis: 'piece', times: count, reason: `Times ${count.name}, it gives ${name}.` };
    if (other.basis && holds(0))
      return {
        basis: other.basis,
        times: other.times,
        reason: `It is close to ${name}.`,
        isInferred: other.basis === 'piece' || other.isInferred,
      };
  }
  return undefined;
}

export function byTotals(table: SortedTable, { column }: Source, { all }: Counts): Finding | undefined {
  const matchingRow = (times?: Column): number | undefined => {
    const sums = new Sums(column, table.entries, times);
    const plain = new Sums(column, table.entries, times ? undefined : all[0]);
    // A total over lines of one piece each shows nothing.
    return table.totals.find((total, index) =>
      stretchesOf(table, index, total).some(
        (stretch) => sums.matches(total.row, stretch) && !plain.matches(total.row, stretch),
      ),
    )?.row.row;
  };
  if (table.totals.length === 0) return undefined;
  for (const times of all) {
    const row = matchingRow(times);
    if (row) return { basis: 'piece', times, reason: `The total in row ${row} is the sum of it times ${times.name}.` };
  }
  const row = matchingRow();
  return row ? { basis: 'line', reason: `The total in row ${row} is its sum.` } : undefined;
}

/** Where sizes and volumes agree only in other units, the stated volume wins. An assumed unit yields first. */
export function reconcileUnits(table: SortedTable, sizes: SideSource[], volume: Column, { all }: Counts): void {
  const columns = columnsOfSizes(sizes);
  const rows = sampleOf(table.entries);
  function agree(): boolean {
    const pairs = rows
      .map((row) => ({ row, ratio: positive(valueAt(volume, row)) / positive(boxVolume(sizes, row)) }))
      .filter(({ ratio }) => !Number.isNaN(ratio));
    const agreeing = pairs.filter(({ row, ratio }) =>
      [undefined, ...all].some((count) => isRoughly(ratio, countAt(count, row))),
    );
    return agreeing.length >= pairs.length * MOST;
  }
  function tryUnits(changed: Column[], units: Unit[]): boolean {
    const before = changed.map(({ unit }) => unit);
    const found = units.find((unit) => {
      for (const column of changed) column.unit = unit;
      return agree();
    });
    for (const [index, column] of changed.entries()) column.unit = found ?? before[index];
    if (!found) return false;
    const [{ name, unitFrom }] = changed;
    const said = unitFrom === 'sheet' && before[0] ? `says ${UNITS[before[0]].label}` : 'names no unit';
    const witness = changed[0] === volume ? 'the dimensions' : `the volumes under ${volume.name}`;
    table.report.warnOfColumn(
      changed[0],
      `${name} ${said}, but agrees with ${witness} only in ${UNITS[found].label}, so it was read in ${UNITS[found].label}.${changed[0] === volume ? '' : ' The stated volumes are used.'}`,
    );
    for (const column of changed) column.unitFrom = 'cross-check';
    return true;
  }
  if (
    agree() ||
    (volume.unitFrom === 'assumption' &&
      columns[0].unitFrom !== 'assumption' &&
      tryUnits([volume], ['m3', 'l', 'ft3', 'cm3', 'in3']))
  )
    return;
  if (columns.every(({ unitFrom }) => unitFrom !== 'correction')) tryUnits(columns, ['cm', 'mm', 'm', 'in', 'ft']);
}
