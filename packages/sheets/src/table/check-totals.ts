import { isAmount } from '../cells/read-amount.ts';
import { figure } from '../wording.ts';
import { textOf } from './sort-rows.ts';
import { comparable, Sums, stretchesOf } from './sums.ts';
import type { Column, SortedTable } from './table.ts';

const DOUBLED =
  'The rows add up to twice this total, so some of them are subtotals or repeats. Skip those rows, or this one if the total is wrong.';

/** A column that was read, with the count that it is multiplied by if it is per piece. */
export interface Checked {
  column: Column;
  times?: Column;
}

/** Uses each total as a checksum on the columns that were read. */
export function checkTotals(table: SortedTable, checked: Checked[]): void {
  const { totals, entries, report } = table;
  if (totals.length === 0) return;
  // Under a figure per piece, some write the sum of the column and some the sum of the lines.
  const ways = checked.map(({ column, times }) => [
    ...(times ? [new Sums(column, entries, times)] : []),
    new Sums(column, entries),
  ]);
  for (const [index, total] of totals.entries()) {
    const { row } = total;
    const stretches = stretchesOf(table, index, total);
    const matching = ways.map((sums) => stretches.find((stretch) => sums.some((way) => way.matches(row, stretch))));
    const stretch = matching.find(Boolean) ?? stretches[0];
    const doubled: Column[] = [];
    const verdicts = checked.flatMap(({ column }, place) => {
      const stated = column.series[0][row.at];
      const sum = ways[place][0].between(...stretch);
      if (!isAmount(stated) || stated.doubtful || Number.isNaN(sum)) return [];
      if (matching[place] || (stated.value === 0 && sum === 0)) return true;
      const inOwnUnit = sum * (stated.value / (comparable(column, row) ?? 1) || 1);
      const message = `This total disagrees with the rows: it says ${figure(stated.value)}, but they add up to ${figure(inOwnUnit)}. It was skipped; check that no row is missing or mistyped.`;
      if (Math.abs(inOwnUnit / stated.value - 2) < 0.01) doubled.push(column);
      report.warnOfRow('are totals that disagree', message, row.row, column);
      return false;
    });
    if (doubled.length >= 2 && doubled.length === verdicts.length && stretch[1] - stretch[0] > 2)
      report.failRow(row, [{ message: DOUBLED }]);
    const agrees = verdicts.length > 0 ? verdicts.every(Boolean) : null;
    report.reading.skippedRows.push({ row: row.row, reason: 'total', text: textOf(row), agrees });
    if (agrees !== false)
      report.warnOfRow(
        'are totals',
        `This row is a total, so it was not read as a ${table.kind.noun}.${agrees ? ' It matches the rows.' : ''}`,
        row.row,
      );
  }
}
