import type { TableReading } from '../reading.ts';
import { Unreadable } from '../unreadable.ts';
import { checkCorrections } from './check-corrections.ts';
import { readFigures } from './figures.ts';
import { judgeByCells } from './judge-by-cells.ts';
import type { ColumnNames } from './match-corrections.ts';
import { openTable } from './open-table.ts';
import { type Gaps, Report } from './report.ts';
import { sortRows } from './sort-rows.ts';
import type { ListVocabulary, SortedTable, TableOptions } from './table.ts';
import { findUnits } from './units.ts';

/** The steps that every kind of list shares. `interpret` makes its entries of the table that they find. */
export function readTable<Entry>(
  bytes: Uint8Array,
  options: TableOptions,
  kind: ListVocabulary,
  interpret: (table: SortedTable) => Entry[],
): [Entry[], TableReading, Gaps, ColumnNames] {
  const report = new Report();
  try {
    const table = openTable(bytes, options, kind, report);
    judgeByCells(table);
    checkCorrections(table);
    readFigures(table);
    findUnits(table);
    return [interpret(sortRows(table)), report.finish(), report.gaps, report.columnNames];
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    report.fail(error.message, error.row);
    return [[], report.finish(), report.gaps, report.columnNames];
  }
}
