import { type Figure, isAmount } from '../cells/read-amount.ts';
import { countsWhat, isPackaging } from '../headings/meaning.ts';
import { isUsable } from '../table/choose-columns.ts';
import { type Column, cellOf, columnsFor, type SortedTable } from '../table/table.ts';

const RANGE = /^(\D{0,8}?)(\d{1,9})(?:#| ?(?:\/|of|von) ?\d+)?(?:\s*(?:[-~～–—至到]+|to|bis)\s*\1?(\d{1,9})#?)?$/i;

/** A count of packages that follows from other columns, as a column of its own. */
export function derivedCount(table: SortedTable, stated: Column | undefined, isOnPallets: boolean): Column | undefined {
  const of = countsWhat(stated);
  const numbers = columnsFor(table, 'id').filter(({ meaning }) => meaning?.variant === 'packageNumber');
  const palletNumbers = numbers.find((column) => isOnPallets && countsWhat(column) === 'pallet');
  if (palletNumbers && of !== 'pallet') return fromNumbers(table, palletNumbers);
  if (isPackaging(of)) return undefined;
  return (
    fromContents(table, stated) ?? (of !== 'piece' && numbers.length > 0 ? fromNumbers(table, numbers[0]) : undefined)
  );
}

function derivedFrom({ report }: SortedTable, column: Column, figures: Figure[], how: string): Column {
  column.shown.note = 'Gives the number of pieces.';
  report.warnOfColumn(column, `The pieces of a line are ${how}.`);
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
function fromNumbers(table: SortedTable, numbers: Column): Column | undefined {
  const figures: Figure[] = [];
  let [previous, inSequence, numbered, hasRange] = [0, 0, 0, false];
  for (const row of table.entries) {
    const cell = cellOf(row, numbers);
    if (!cell) continue;
    const end = numbers.lastNumbers && cellOf(row, numbers.lastNumbers);
    const [, , first, last = first] = RANGE.exec(end ? `${cell}-${end}` : cell) ?? [];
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
