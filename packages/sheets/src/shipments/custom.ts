import { countsWhat, isPackaging } from '../headings/meaning.ts';
import { hasLooseCount, isPlainHeading, isPlainSheet } from '../headings/plain-heading.ts';
import { type Column, columnsFor, median, type SortedTable, sampleOf } from '../table/table.ts';
import { decide } from './basis.ts';
import type { Counts } from './counts.ts';
import type { Finding } from './cross-check.ts';
import { byDensity, bySize, DENSITY, densities, isTooSmallForLine, isWithin } from './likelihood.ts';
import type { Source } from './source.ts';

const SMALLEST_PALLET_M3 = 0.5;

const isOpen = (source?: Source): source is Source => source !== undefined && !source.basis && !source.reason;
const isPerPiece = (source?: Source): boolean => source?.basis === 'piece' && !source.isBox;

/** For the columns that are read: settles what is left by what freight is like, or by custom. */
export function basisFromCustom(
  table: SortedTable,
  counts: Counts,
  weight?: Source,
  volume?: Source,
  floor?: Source,
): void {
  const { pieces } = counts;
  if (!pieces) return;
  type Step = (source: Source, other: Source | undefined) => Finding | undefined;
  const byOther: Step = (source, other) => byDensity(densities(table, source, other, pieces));
  const steps: Step[] = [
    byOther,
    (source) => bySize(table, source, pieces),
    byOther,
    (source, other) => byCustom(table, source, other, pieces),
  ];
  for (const step of steps) {
    if (isOpen(weight)) decide(weight, counts, step(weight, volume));
    if (isOpen(volume)) decide(volume, counts, step(volume, weight));
  }
  const isInferred = isPerPiece(weight);
  if (weight && volume && isBoxInDoubt(table, weight, volume)) volume.basis = volume.times = undefined;
  if (isOpen(floor) && (!isInferred || weight?.column.meaning?.basis))
    decide(floor, counts, { basis: 'line', reason: 'Loading metres are given for the whole line.', isInferred });
}

/** Sizes like a pallet's, which times the count leave the goods all but weightless, may be those of the whole line. */
function isBoxInDoubt(table: SortedTable, weight: Source, box: Source): boolean {
  const { column, times } = box;
  if (!box.isBox || !times || countsWhat(column) || column.correction.basis || weight.basis !== 'line') return false;
  const { line, piece } = densities(table, box, weight, times);
  const size = median(sampleOf(table.entries).map((row) => Number(box.read(row)) || 0)) ?? 0;
  return size >= SMALLEST_PALLET_M3 && piece < DENSITY.usual[0] / 2 && isWithin(line, DENSITY.usual);
}

/** Custom only ever says "for the whole line", and yields to any figure that speaks against it. */
function byCustom(table: SortedTable, source: Source, other: Source | undefined, pieces: Column): Finding | undefined {
  const density = densities(table, source, other, pieces);
  const mayBePerPiece = isWithin(density.piece, DENSITY.usual);
  if (isPerPiece(other) || [source, other].some((one) => one && isOpen(one) && isTooSmallForLine(table, one, pieces)))
    return undefined;
  const line = (reason: string): Finding => ({ basis: 'line', reason, isInferred: true });
  if (isPlainSheet(table.columns) && !hasLooseCount(table.columns) && isPlainHeading(source.column.heading))
    return line('That is what this heading means, unless the sheet shows otherwise.');
  if (mayBePerPiece && !isWithin(density.line, DENSITY.usual)) return undefined;

  const isHandled = countsWhat(pieces) === 'piece' || isPackaging(countsWhat(pieces));
  const isOnFloor = columnsFor(table, 'loadingMetres').length > 0 && !hasLooseCount(table.columns);
  if (isOnFloor || (isHandled && isForwarders(table)))
    return line("A forwarder's list gives figures for the whole consignment.");
  if (other?.basis === 'line') {
    // Beside "Total CBM", a heading without "total" may mean just that.
    const isOpposed = other.column.meaning?.basis === 'line';
    const follows = isOpposed
      ? isHandled && (!mayBePerPiece || countsWhat(pieces) === 'piece' || isOneRowAnOrder(table))
      : true;
    return follows ? line(`${other.column.name} is for the whole line too.`) : undefined;
  }
  // Sizes are those of one piece, and so may the weight beside them be.
  if (other?.isBox && mayBePerPiece) return undefined;
  if (countsWhat(pieces) === 'piece')
    return line(`Beside ${pieces.name}, figures are for the whole line unless they say otherwise.`);
  return isHandled && isOneRowAnOrder(table) ? line('A list of orders gives figures for the whole order.') : undefined;
}

const isForwarders = (table: SortedTable): boolean =>
  columnsFor(table, 'loadingMetres').length > 0 ||
  columnsFor(table, 'id').some(({ phrase }) => phrase.has('consignment'));

/** It says who gets each row, and names no article. */
const isOneRowAnOrder = (table: SortedTable): boolean =>
  columnsFor(table, 'customer', 'destination').length > 0 &&
  !columnsFor(table, 'id').some(({ meaning }) => meaning?.variant === 'item' || meaning?.variant === 'packageNumber');
