import type { Basis } from '../corrections.ts';
import { countsWhat } from '../headings/meaning.ts';
import { type Column, median, type SortedTable } from '../table/table.ts';
import { countAt, type Finding, positive, rowsOfSeveral } from './cross-check.ts';
import type { Source } from './source.ts';

type Range = [low: number, high: number];

/** In kg/m³: what freight usually has, and what none has. */
export const DENSITY: Record<'usual' | 'possible', Range> = { usual: [30, 2500], possible: [8, 12_000] };
/** What one of them can weigh and take up. */
const ONE: Record<'carton' | 'pallet', Record<string, Range>> = {
  carton: { weightKg: [0.5, 150], volumeM3: [0.003, 1.5] },
  pallet: { weightKg: [10, 2500], volumeM3: [0.1, 5] },
};
/** Some four vehicles full. */
const LARGEST_LINE: Record<string, number> = { weightKg: 100_000, volumeM3: 300 };
const ROWS_FOR_A_TREND = 5;

export const isWithin = (value: number, [low, high]: Range): boolean => value >= low && value <= high;

/** The typical density of the lines of several pieces, under each reading. NaN if there is none to go by. */
export function densities(
  table: SortedTable,
  source: Source,
  other: Source | undefined,
  count: Column,
): Record<Basis, number> {
  if (!other?.basis || other.times === null) return { line: Number.NaN, piece: Number.NaN };
  const isWeight = source.column.meaning?.field === 'weightKg';
  const density = (basis: Basis): number => {
    const ratios = rowsOfSeveral(table, count).map((row) => {
      const own = positive(source.read(row)) * (basis === 'piece' ? countAt(count, row) : 1);
      const ratio = own / (positive(other.read(row)) * (other.basis === 'piece' ? countAt(other.times, row) : 1));
      return isWeight ? ratio : 1 / ratio;
    });
    return median(ratios.filter((ratio) => !Number.isNaN(ratio))) ?? Number.NaN;
  };
  return { line: density('line'), piece: density('piece') };
}

/** Decides only where one reading gives ordinary freight and the other none that exists. */
export function byDensity({ line, piece }: Record<Basis, number>): Finding | undefined {
  const reason = 'The other reading gives a density that no freight has.';
  if (isWithin(line, DENSITY.usual) && !isWithin(piece, DENSITY.possible))
    return { basis: 'line', reason, isInferred: true };
  if (isWithin(piece, DENSITY.usual) && !isWithin(line, DENSITY.possible))
    return { basis: 'piece', reason, isInferred: true };
  return undefined;
}

function figuresOf(table: SortedTable, source: Source, count: Column): [figure: number, pieces: number][] {
  return rowsOfSeveral(table, count)
    .map((row): [number, number] => [positive(source.read(row)), countAt(count, row)])
    .filter(([figure]) => !Number.isNaN(figure));
}

function rangeOfOne({ column }: Source, count: Column): Range | undefined {
  const kind = countsWhat(count);
  // A case or a box may be a wooden one, with a machine in it.
  const isKnown = kind === 'pallet' || (kind === 'carton' && !count.phrase.has('crate'));
  return isKnown ? ONE[kind][column.meaning?.field ?? ''] : undefined;
}

/** Taken for the whole line, it would make most cartons or pallets smaller than any are. */
export function isTooSmallForLine(table: SortedTable, source: Source, count: Column): boolean {
  const range = rangeOfOne(source, count);
  const figures = range ? figuresOf(table, source, count) : [];
  const tooSmall = figures.filter(([figure, pieces]) => range && figure / pieces < range[0] && isWithin(figure, range));
  return tooSmall.length > figures.length / 2;
}

/** Finds line totals by their size. It never multiplies: figures that look small are asked about. */
export function bySize(table: SortedTable, source: Source, count: Column): Finding | undefined {
  const figures = figuresOf(table, source, count);
  const share = (holds: (figure: number, pieces: number) => boolean): number =>
    figures.filter(([figure, pieces]) => holds(figure, pieces)).length / figures.length;
  const line = (reason: string): Finding => ({ basis: 'line', reason, isInferred: true });
  const range = rangeOfOne(source, count);
  if (
    range &&
    share((figure) => figure > range[1]) >= 0.25 &&
    share((figure, pieces) => isWithin(figure / pieces, range)) >= 0.9
  )
    return line(`Its figures are too large for one ${countsWhat(count)}.`);
  if (share((figure, pieces) => figure * pieces > LARGEST_LINE[source.column.meaning?.field ?? '']) > 0.5)
    return line(`Times ${count.name}, most lines would fill several vehicles each.`);
  const [whole, each] = [0, 1].map((power) =>
    variance(figures.map(([all, pieces]) => Math.log(all / pieces ** power))),
  );
  const grows = figures.length >= ROWS_FOR_A_TREND && whole > 0.01 && each < whole / 4;
  return grows ? line(`Its figures rise and fall with ${count.name}.`) : undefined;
}

function variance(values: number[]): number {
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
  return values.reduce((sum, value) => sum + (value - mean) ** 2, 0) / values.length;
}
