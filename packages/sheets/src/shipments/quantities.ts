import { countsWhat, isCanonical } from '../headings/meaning.ts';
import { PLAIN_RANK } from '../headings/shipment-heading.ts';
import { candidatesFor, isEmpty, rankOf } from '../table/choose-columns.ts';
import { CANONICAL_RANK } from '../table/columns.ts';
import { boxVolume, columnsOfSizes, type SideSource } from '../table/sizes.ts';
import { type Column, median, type SortedTable, sampleOf } from '../table/table.ts';
import { askForDecimalMark, takeColumn, valueAt } from '../table/take-column.ts';
import { METRES_PER_PALLET_SPACE } from '../table/units.ts';
import { basisFromEvidence, reportBasis } from './basis.ts';
import { type Counts, multiplierFor } from './counts.ts';
import { reconcileUnits } from './cross-check.ts';
import { basisFromCustom } from './custom.ts';
import {
  agree,
  areTwins,
  askAboutRivalCount,
  askWhich,
  checkAgainstNet,
  checkUnknownWeights,
} from './rival-columns.ts';
import type { Quantity, Source } from './source.ts';

/** For each quantity, the source that is read, then those that check it and fill its empty cells. */
export type Quantities = Record<Quantity, Source[]>;

export function chooseQuantities(table: SortedTable, counts: Counts, sizes: SideSource[]): Quantities {
  const [weights, volumes, floors] = (['weightKg', 'volumeM3', 'loadingMetres'] as const).map((field) =>
    sourcesOf(table, field),
  );
  const box = sizes.length === 3 ? boxSource(sizes, counts) : undefined;
  const isOwn = (column: Column): boolean =>
    column.meaning !== undefined && isCanonical(column.heading, column.meaning.field);
  if (box && volumes[0] && !(isOwn(volumes[0].column) && isOwn(box.column)))
    reconcileUnits(table, sizes, volumes[0].column, counts);
  for (const sources of [weights, box ? [...volumes, box] : volumes, floors]) basisFromEvidence(table, sources, counts);

  const quantities = {
    weightKg: bestFamily(withoutPackedGoods(table, weights)),
    volumeM3: bestFamily(volumes),
    loadingMetres: bestFamily(floors),
  };
  if (box) quantities.volumeM3.push(box);
  basisFromCustom(table, counts, quantities.weightKg[0], quantities.volumeM3[0], quantities.loadingMetres[0]);
  for (const column of columnsOfSizes(sizes)) takeColumn(table, column, column.meaning?.field ?? 'dimensions');
  for (const field of Object.keys(quantities) as Quantity[])
    quantities[field] = take(table, field, quantities[field], counts);
  const [weight] = quantities.weightKg;
  if (weight) for (const check of [checkAgainstNet, checkUnknownWeights]) check(table, weight, weights);
  return quantities;
}

function sourcesOf(table: SortedTable, field: Quantity): Source[] {
  // An empty column of volumes is as good as none.
  const columns = candidatesFor(table, field).filter((column) => field !== 'volumeM3' || !isEmpty(table, column));
  return columns.map((column) => ({ column, read: (row) => valueAt(column, row) }));
}

function boxSource(sizes: SideSource[], counts: Counts): Source {
  const [{ column }] = sizes;
  const isOfLine = sizes.some((size) => size.column.correction.basis === 'line');
  const of = column.meaning?.of ?? (column.phrase.has('goods', 'item') ? 'goods' : 'package');
  const basis = isOfLine
    ? { basis: 'line' as const }
    : { basis: 'piece' as const, times: multiplierFor(column, counts, of) };
  return { column, isBox: true, read: (row) => boxVolume(sizes, row), ...basis };
}

/** A "Product weight" beside a heavier "Carton weight" is that of what the carton holds. */
function withoutPackedGoods({ entries }: SortedTable, weights: Source[]): Source[] {
  const carton = weights.find(({ column, basis }) => countsWhat(column) === 'carton' && basis === 'piece');
  const typical = ({ read }: Source): number => median(sampleOf(entries).map((row) => Number(read(row)) || 0)) ?? 0;
  return weights.filter(
    (weight) =>
      !carton || weight.basis || !weight.column.phrase.has('goods', 'item') || typical(weight) > typical(carton),
  );
}

/** Gross beats net. Among equals, a total beats a figure per piece, and a stated metric unit beats any other. */
function bestFamily(sources: Source[]): Source[] {
  const merit = ({ basis, column: { unit, unitFrom, meaning } }: Source): number =>
    (basis === 'line' ? 8 : basis ? 0 : 4) +
    (unitFrom === 'assumption' ? 0 : 2) +
    (unit === 'kg' || unit === 'm3' ? 1 : 0) +
    (meaning?.basis === 'line' ? 0.5 : 0);
  // The format's own heading ranks first, but must agree with its twin in another unit.
  const rank = ({ column }: Source): number => (rankOf(column) === CANONICAL_RANK ? PLAIN_RANK : rankOf(column));
  return sources.filter((source) => rank(source) === rank(sources[0])).toSorted((a, b) => merit(b) - merit(a));
}

function take(table: SortedTable, field: Quantity, [main, ...others]: Source[], counts: Counts): Source[] {
  if (!main) return [];
  const { column } = main;
  const { report } = table;
  takeColumn(table, column, field);
  reportBasis(table, main, counts);
  if (main.times) {
    askForDecimalMark(table, main.times);
    if (!column.correction.times) askAboutRivalCount(table, main.times, counts);
    main.times.shown.note ??= main.times.shown.field ? null : `Multiplies ${column.name}.`;
  }
  if (column.meaning?.variant === 'net' && !column.correction.field)
    report.warnOfColumn(
      column,
      `There is no gross figure, so the net one under ${column.name} was used. Packaging comes on top.`,
    );
  if (column.meaning?.variant === 'palletSpaces')
    report.warnOfColumn(
      column,
      `Each pallet space is taken as a Euro pallet's ${METRES_PER_PALLET_SPACE} loading metres.`,
    );

  const spares = others.filter((other) => {
    if (other.isBox) return other.times !== null;
    if (areTwins(main, other)) {
      // A column without a unit may differ by just that.
      const isWeaker = other.column.unitFrom === 'assumption' && column.unitFrom !== 'assumption';
      if (!agree(table, main, other)) return !isWeaker && askWhich(table, column, other.column);
      Object.assign(other, { basis: main.basis, times: main.times });
    }
    return other.basis && other.times !== null && table.entries.every((row) => !Number.isNaN(other.read(row)));
  });
  for (const spare of spares)
    if (!spare.isBox) spare.column.shown.note = `Checks ${column.name}, and stands in where that is empty.`;
  return [main, ...spares];
}
