import { isCanonical, SIDES } from '../headings/meaning.ts';
import type { SideSource } from '../table/sizes.ts';
import { median, type SortedTable, sampleOf } from '../table/table.ts';
import { valueAt } from '../table/take-column.ts';

/** Longer than any trailer or container. */
const LONGEST_PIECE_M = 25;

/** The length in a list of cloth, cable or hose is what is wound on a roll, and says nothing of its size. */
export function withoutRunningLength({ entries, report }: SortedTable, sizes: SideSource[]): SideSource[] {
  const column = sizes.find(({ column }) => column.meaning?.field === 'lengthM')?.column;
  if (!column || sizes.length === SIDES.length) return sizes;
  if (column.unitFrom !== 'sheet' || column.correction.field || isCanonical(column.heading, 'lengthM')) return sizes;
  const lengths = sampleOf(entries).map((row) => valueAt(column, row));
  if (!((median(lengths.filter((length) => typeof length === 'number')) ?? 0) > LONGEST_PIECE_M)) return sizes;
  column.shown.note = 'It is too long for a piece.';
  report.warnOfColumn(column, `${column.name} is too long for a piece, as if wound on a roll, so it was not read.`);
  return sizes.filter((size) => size.column !== column);
}
