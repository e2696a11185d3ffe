import { Fault } from '../cells/fault.ts';
import { isAmount } from '../cells/read-amount.ts';
import { type Column, cellOf, isCovered, type Row, type SortedTable, type Total } from './table.ts';
import { converted } from './units.ts';

/** How far back a total may start: at the top, or below any of this many earlier totals. */
const EARLIER_TOTALS = 40;

/** A figure for comparing with the others of its column, also while its unit is in question. */
export function comparable(column: Column, row: Row): number | undefined {
  const figure = column.series[0][row.at];
  if (!isAmount(figure)) return figure instanceof Fault ? Number.NaN : undefined;
  const value = converted(figure, column);
  return Number.isNaN(value) ? figure.value : value;
}

/** Running sums down the entries, so that any stretch of them is one subtraction. */
export class Sums {
  private readonly upTo = [0];
  private readonly unreadUpTo = [0];
  private readonly piecesUpTo = [0];
  private readonly column: Column;
  private readonly times?: Column;

  constructor(column: Column, entries: Row[] = [], times?: Column) {
    [this.column, this.times] = [column, times];
    for (const row of entries) this.add(row);
  }

  add(row: Row): void {
    const { column, times, upTo, unreadUpTo, piecesUpTo } = this;
    const pieces = (times && comparable(times, row)) ?? 1;
    piecesUpTo.push(piecesUpTo[piecesUpTo.length - 1] + (pieces || 1));
    const counted = !isCovered(row, column) || (times !== undefined && !isCovered(row, times));
    const value = counted ? (comparable(column, row) ?? 0) * pieces : 0;
    upTo.push(upTo[upTo.length - 1] + (value || 0));
    unreadUpTo.push(unreadUpTo[unreadUpTo.length - 1] + Number(Number.isNaN(value)));
  }

  /** NaN if one of those cells cannot be read. */
  between(from: number, to: number): number {
    return this.unreadUpTo[to] > this.unreadUpTo[from] ? Number.NaN : this.upTo[to] - this.upTo[from];
  }

  /** Whether the figure in `row` is that sum, but for rounding. */
  matches(row: Row, [from, to]: Stretch): boolean {
    const [stated, figure] = [comparable(this.column, row), this.column.series[0][row.at]];
    if (!stated || !isAmount(figure) || to <= from) return false;
    const written = /[.,](\d+)\D*$/.exec(cellOf(row, this.column).slice(-40))?.[1].length ?? 0;
    const decimals = Number.isInteger(figure.value) && written === 3 ? 0 : written;
    const lastDigit = (10 ** -decimals / 2) * Math.abs(stated / figure.value);
    // The figures of the rows may each have been rounded too.
    const ofRows =
      decimals > 0 ? Math.min(lastDigit * (this.piecesUpTo[to] - this.piecesUpTo[from] + 1), stated * 0.005) : 0;
    return (
      Math.abs(this.between(from, to) - stated) <= Math.max(Math.min(lastDigit, stated * 0.02), ofRows, stated * 1e-9)
    );
  }
}

/** Entries from the first place up to, but not with, the second. */
export type Stretch = [from: number, to: number];

/** What a total may be the sum of, the likeliest first. It may also stand above its rows. */
export function stretchesOf(
  { totals, entries }: Pick<SortedTable, 'totals' | 'entries'>,
  index: number,
  { after }: Total,
): Stretch[] {
  const earlier = totals.slice(Math.max(0, index - EARLIER_TOTALS), index).map((total) => total.after);
  const above = [...earlier.reverse(), 0].map((from): Stretch => [from, after]);
  const below: Stretch[] = [
    [after, totals[index + 1]?.after ?? entries.length],
    [0, entries.length],
  ];
  const stretches = earlier[0] === after ? [[0, after] as Stretch, ...above, ...below] : [...above, ...below];
  return stretches.filter(([from, to]) => to > from);
}
