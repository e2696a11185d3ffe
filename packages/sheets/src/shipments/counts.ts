import { type Figure, isAmount } from '../cells/read-amount.ts';
import { type Counted, isCanonical } from '../headings/meaning.ts';
import { candidatesFor, isUsable } from '../table/choose-columns.ts';
import { type Column, cellOf, columnsFor, type SortedTable } from '../table/table.ts';
import { takeColumn } from '../table/take-column.ts';

const RANGE = /^(\D{0,8}?)(\d{1,9})(?:#| ?(?:\/|of|von) ?\d+)?(?:\s*(?:[-~～–—至到]+|to|bis)\s*\1?(\d{1,9})#?)?$/i;

export interface Counts {
  /** The handling units of each line. */
  pieces?: Column;
  /** Whatever a figure per piece might be multiplied by, the likeliest first. */
  all: Column[];
}

export const countsWhat = (column: Column | undefined): Counted | undefined => column?.meaning?.of;

export const isPackaging = (of: Counted | undefined): boolean => of === 'carton' || of === 'pallet' || of === 'package';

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
  const stated = candidates.find(isFit) ?? candidates[0];
  const isLoose = !stated || (countsWhat(stated) === 'goods' && !stated.correction.field);
  const derived =
    (!stated?.correction.field && !isPackaging(countsWhat(stated)) && fromContents(table, stated)) ||
    (isLoose ? fromNumbers(table) : undefined);
  if (stated && !derived) takeColumn(table, stated, 'pieces');
  const pieces = derived ?? stated;
  const others = columnsFor(table, 'pieces').filter(
    (column) => column !== pieces && isCount(column) && isUsable(table, column),
  );
  return { pieces, all: pieces ? [pieces, ...others] : [] };
}

function derivedFrom({ report }: SortedTable, column: Column, figures: Figure[], how: string): Column {
  column.shown.note = 'Gives the number of pieces.';
  report.warnOfColumn(column, `No column counts the packages, so the pieces of a line are ${how}.`);
  return { ...column, series: [figures], meaning: { field: 'pieces', rank: 0, of: countsWhat(column) ?? 'carton' } };
}

/** 1,200 kettles at 12 a carton are 100 cartons. */
function fromContents(table: SortedTable, goods: Column | undefined): Column | undefined {
  const contents = columnsFor(table, 'pieces').find(
    (column) => column.meaning?.variant === 'contents' && isUsable(table, column),
  );
  if (!goods || !contents) return undefined;
  const figures = table.body.map(({ at }): Figure => {
    const [all, each] = [goods.series[0][at], contents.series[0][at]];
    if (!isAmount(all) || !isAmount(each)) return isAmount(all) ? each : all;
    return each.value > 0 && !all.doubtful ? { value: Math.ceil(all.value / each.value) } : undefined;
  });
  return derivedFrom(table, contents, figures, `${goods.name} divided by ${contents.name}, rounded up`);
}

/** Cartons "11-25" are 15. */
function fromNumbers(table: SortedTable): Column | undefined {
  const numbers = columnsFor(table, 'id').find(({ meaning }) => meaning?.variant === 'packageNumber');
  if (!numbers) return undefined;
  const figures: Figure[] = [];
  let [previous, inSequence, numbered, hasRange] = [0, 0, 0, false];
  for (const row of table.entries) {
    const cell = cellOf(row, numbers);
    if (!cell) continue;
    const [, , first, last = first] = RANGE.exec(cell) ?? [];
    const [from, to] = [Number(first), Number(last)];
    if (!(to >= from)) return undefined;
    // "2-10" after "1-10" is the second of ten.
    if (
      numbered++ === 0 ||
      from === previous + 1 ||
      from === 1 ||
      (from === previous && to === from) ||
      row.covered?.has(numbers.index)
    )
      inSequence++;
    [previous, hasRange, figures[row.at]] = [to, hasRange || to > from, { value: to - from + 1 }];
  }
  const weighsPackages = columnsFor(table, 'weightKg').some(
    ({ phrase, meaning }) => phrase.has('gross') || isPackaging(meaning?.of),
  );
  if (numbered === 0 || inSequence < numbered * 0.8 || !(hasRange || weighsPackages)) return undefined;
  return derivedFrom(table, numbers, figures, `counted from the numbers under ${numbers.name}`);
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
