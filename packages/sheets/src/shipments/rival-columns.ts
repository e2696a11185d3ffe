import { countsWhat } from '../headings/meaning.ts';
import { isPlainSheet } from '../headings/plain-heading.ts';
import { rankOf } from '../table/choose-columns.ts';
import { type Column, cellOf, type Row, type SortedTable, sampleOf } from '../table/table.ts';
import type { Counts } from './counts.ts';
import { countAt } from './cross-check.ts';
import type { Source } from './source.ts';

const MOST_PACKAGING = 1.5;

/** Two columns in different units differ by their rounding. */
export const isClose = (a: number, b: number): boolean => Math.abs(a - b) <= Math.max(a, b) * 0.03;

/** Their headings, and their figures as far as is known, are for the same amount of goods. */
export const areTwins = (a: Source, b: Source): boolean =>
  a.column.meaning?.basis === b.column.meaning?.basis &&
  a.column.meaning?.of === b.column.meaning?.of &&
  (a.basis === b.basis || !b.basis);

export function agree({ entries }: SortedTable, a: Source, b: Source): boolean {
  const pairs = sampleOf(entries)
    .map((row) => [a.read(row), b.read(row)])
    .filter((pair): pair is number[] => pair.every((value) => typeof value === 'number' && value > 0));
  return pairs.filter(([first, second]) => isClose(first, second)).length >= pairs.length / 2;
}

export function askWhich(
  { report }: SortedTable,
  first: Column,
  second: Column,
  doubt = `${first.name} and ${second.name} say the same thing, but their figures differ.`,
): false {
  const answer = (kept: Column, dropped: Column) => ({
    label: `Use ${kept.name} (column ${kept.shown.letter})`,
    correction: { columns: { [dropped.shown.letter]: { field: 'ignore' as const } } },
  });
  report.ask('column', [first, second], {
    row: report.reading.headerRow,
    message: `${doubt} Which is right?`,
    answers: [answer(first, second), answer(second, first)],
  });
  return false;
}

/** A gross weight below the net one was swapped with it, or never filled in. */
export function checkAgainstNet(table: SortedTable, gross: Source, weights: Source[]): void {
  const net = weights.find((other) => other.column.meaning?.variant === 'net' && areTwins(gross, other));
  if (!net || gross.column.meaning?.variant || net.column.unitFrom !== gross.column.unitFrom) return;
  const isBelow = (row: Row): boolean => {
    const [outer, inner] = [gross.read(row), net.read(row)];
    return typeof outer === 'number' && typeof inner === 'number' && outer < inner && !isClose(outer, inner);
  };
  const rows = table.entries.filter((row) => !row.covered && isBelow(row));
  const doubt = `${gross.column.name} is less than the net weight under ${net.column.name}`;
  if (rows.length > table.entries.length / 2) askWhich(table, gross.column, net.column, `${doubt}.`);
  else
    for (const row of rows)
      table.report.warnOfRow('weigh less gross than net', `${doubt}. It was used all the same.`, row.row, gross.column);
}

/** A weight that is only partly understood, such as "G.W. with pallet", may be the one that the vehicle carries. */
export function checkUnknownWeights(table: SortedTable, used: Source, weights: Source[]): void {
  const rows = sampleOf(table.entries);
  for (const other of weights) {
    const { meaning, shown, name } = other.column;
    if (!meaning?.unsure || meaning.variant || shown.field || shown.note) continue;
    const ratios = rows.map((row) => Number(other.read(row)) / Number(used.read(row)));
    const isHeavier = ratios.filter((ratio) => ratio > 1 && ratio < MOST_PACKAGING).length > rows.length / 2;
    if (isHeavier && !isPlainSheet(table.columns))
      askWhich(table, other.column, used.column, `${name} is heavier than ${used.column.name}.`);
    else table.report.warnOfColumn(other.column, `${name} is a weight too, but only ${used.column.name} was counted.`);
  }
}

/** For figures that are multiplied: "Qty shipped", or a partly known "Qty picked", is as good as "Qty ordered". */
export function askAboutRivalCount(table: SortedTable, count: Column, { all }: Counts): void {
  const rival = all.find(
    (other) =>
      other !== count &&
      (rankOf(other) === rankOf(count) || (other.meaning?.unsure && !count.correction.field)) &&
      countsWhat(other) === countsWhat(count) &&
      table.entries.some((row) => cellOf(row, other) && countAt(other, row) !== countAt(count, row)),
  );
  if (rival) askWhich(table, count, rival, `${count.name} and ${rival.name} both count pieces, but they differ.`);
}
