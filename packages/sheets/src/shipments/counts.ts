import { isAmount } from '../cells/read-amount.ts';
import { type Counted, countsWhat, isCanonical, isPackaging, SIDES } from '../headings/meaning.ts';
import type { Concept } from '../languages/language.ts';
import { candidatesFor, isUsable } from '../table/choose-columns.ts';
import { type Column, cellOf, columnsFor, type SortedTable, sampleOf } from '../table/table.ts';
import { takeColumn } from '../table/take-column.ts';
import { derivedCount } from './derived-count.ts';

const NEVER_COUNTS: Concept[] = [
  'number',
  'reference',
  'cost',
  'other',
  'max',
  'min',
  'share',
  'date',
  'weight',
  'size',
];

export interface Counts {
  /** The handling units of each line. */
  pieces?: Column;
  /** Whatever a figure per piece might be multiplied by, the likeliest first. */
  all: Column[];
}

/** Cartons beat the goods' own count. Without a column of them, they may still follow from other columns. */
export function chooseCounts(table: SortedTable): Counts {
  const isCount = ({ meaning, correction }: Column): boolean => meaning?.variant !== 'contents' || !!correction.field;
  // A sheet in the format's own headings means its lines as they are.
  const isOwn = columnsFor(table, 'weightKg').some(({ heading }) => isCanonical(heading, 'weightKg'));
  const candidates = candidatesFor(table, 'pieces').filter(
    (column) => isCount(column) && !(isOwn && column.meaning?.unsure && !column.correction.field),
  );
  // Half a pallet is a share of the floor, not a count.
  const isWhole = ({ series: [figures] }: Column): boolean =>
    table.entries.every(
      ({ at }) => !isAmount(figures[at]) || (Number.isInteger(figures[at].value) && figures[at].value > 0),
    );
  const filled = ({ series: [figures] }: Column): number =>
    table.entries.filter(({ at }) => isAmount(figures[at])).length;
  const isFit = (column: Column): boolean =>
    countsWhat(column) !== 'pallet' || (isWhole(column) && filled(column) > table.entries.length / 2);
  // Where the sizes are those of pallets, the pallets are what is handled.
  const isOnPallets = columnsFor(table, 'dimensions', ...SIDES).some((column) => countsWhat(column) === 'pallet');
  const fit = candidates.filter(isFit);
  const stated = fit.find((column) => isOnPallets && countsWhat(column) === 'pallet') ?? fit[0] ?? candidates[0];
  const derived = stated?.correction.field ? undefined : derivedCount(table, stated, isOnPallets);
  if (stated && !derived) takeColumn(table, stated, 'pieces');
  const pieces = derived ?? stated;
  const others = columnsFor(table, 'pieces').filter(
    (column) => column !== pieces && isCount(column) && isUsable(table, column),
  );
  return { pieces, all: pieces ? [pieces, ...others] : [] };
}

/**
 * The count that a figure for one of `of` is multiplied by: undefined if the sheet has none, and null if it has several
 * or the wrong one.
 */
export function multiplierFor(
  column: Column,
  { pieces, all }: Counts,
  of = countsWhat(column),
): Column | undefined | null {
  const chosen = all.find(({ shown }) => shown.letter === column.correction.times);
  if (chosen || !pieces) return chosen;
  const counting = (...kinds: (Counted | undefined)[]): Column | undefined =>
    kinds.map((kind) => all.find((count) => countsWhat(count) === kind)).find(Boolean);
  if (of === 'goods') return counting('goods', 'piece') ?? pieces;
  if (of === 'carton' || of === 'pallet')
    return counting(of, 'package', 'piece') ?? (pieces.correction.field ? pieces : null);
  const isEither =
    of === undefined && isPackaging(countsWhat(pieces)) && counting('goods', 'piece') && !pieces.correction.field;
  return isEither ? null : pieces;
}

/** Figures for one piece need a count. If no heading names one, a column of small whole numbers may be it. */
export function askAboutUnknownCount(table: SortedTable): void {
  const rows = sampleOf(table.entries);
  for (const column of table.columns) {
    const { meaning, correction, phrase, shown, name } = column;
    const isSomethingElse = phrase.has(...NEVER_COUNTS) || (phrase.understood && !phrase.has('quantity', 'plural'));
    if (meaning || correction.field || shown.note || isSomethingElse) continue;
    const cells = rows.map((row) => cellOf(row, column));
    const isSerial = table.entries.slice(0, 5).every((row, index) => cellOf(row, column) === String(index + 1));
    if (isSerial || !cells.every((cell) => /^[1-9]\d{0,3}$/.test(cell)) || cells.every((cell) => cell === '1'))
      continue;
    const answer = (label: string, field: 'pieces' | 'ignore') => ({
      label,
      correction: { columns: { [shown.letter]: { field } } },
    });
    shown.note = 'It may count the pieces.';
    table.report.ask('column', [column], {
      topic: 'count',
      row: table.report.reading.headerRow,
      message: `The figures may be for one piece, but no known heading counts the pieces. Does ${name}?`,
      answers: [answer('Yes, it counts the pieces', 'pieces'), answer('No, leave it out', 'ignore')],
    });
  }
}
