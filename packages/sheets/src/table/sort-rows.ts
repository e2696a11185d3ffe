import { headerScore, TWO_QUANTITIES } from '../headings/find-header.ts';
import type { SkippedRow } from '../reading.ts';
import { Unreadable } from '../unreadable.ts';
import { figure, quoted, shortened } from '../wording.ts';
import { TotalFinder } from './find-totals.ts';
import { NoteFinder } from './notes.ts';
import { cellOf, type Row, type SortedTable, type Table } from './table.ts';

export const textOf = ({ cells }: Row): string => shortened(cells.filter(Boolean).join(' · '), 200);

/** Tells entries from totals, notes and repeated headings. */
export function sortRows(table: Table): SortedTable {
  const { body, corrections, report, kind } = table;
  const sorted: SortedTable = { ...table, entries: [], totals: [] };
  const [skipped, kept] = [new Set(corrections.skipRows), new Set(corrections.keepRows)];
  const notes = new NoteFinder(sorted);
  const { lastWithFigure } = notes;
  const finder = new TotalFinder(sorted);
  const hidden: Row[] = [];
  const skip = (row: Row, reason: SkippedRow['reason']): number =>
    report.reading.skippedRows.push({ row: row.row, reason, text: textOf(row), agrees: null });
  const headingWords = new Set(table.headings.flatMap(({ cells }) => cells.filter(Boolean)));
  const isHeading = (cell: string): boolean => headingWords.has(cell) || /^\D+[([]\D+3?[)\]]$/.test(cell.slice(0, 60));
  markExactRows(table);

  let isSummary = false;
  for (const row of body) {
    const repeats = !isEmpty(row) && repeatsHeadings(row, table);
    if (repeats) isSummary = false;
    if (repeats || isEmpty(row)) continue;
    const judged = !row.exact && !kept.has(row.row);
    if (skipped.has(row.row)) skip(row, 'corrected');
    else if (judged && (isSummary || notes.isSpare(row))) skip(row, 'note');
    else if (judged && notes.startsSummary(row)) {
      isSummary = true;
      skip(row, 'note');
      report.warn('Another table starts here. It names no weight or volume, so it was not read.', row.row);
    } else if (judged && finder.isTotal(row, row.at >= lastWithFigure))
      sorted.totals.push({ row, after: sorted.entries.length });
    else if (
      judged &&
      !notes.hasFigure(row) &&
      row.at < lastWithFigure &&
      row.cells.some(isHeading) &&
      headerScore(row.cells, kind.interpret) >= TWO_QUANTITIES
    ) {
      report.fail('Another table starts here, with other headings. Put each table in a sheet of its own.', row.row);
      break;
    } else if (judged && notes.isNote(row)) {
      skip(row, 'note');
      report.warnOfRow(
        'were taken for notes',
        `${quoted(textOf(row))} was taken for a note, so it was not read.`,
        row.row,
      );
    } else if (row.hidden && corrections.hiddenRows === 'skip') skip(row, 'hidden');
    else {
      if (row.hidden) hidden.push(row);
      if (judged && row.at === lastWithFigure && finder.equalsAllAbove(row))
        report.warn(
          `This row was read as a ${kind.noun}, but it equals the sum of the rows above. Skip it if it is a total.`,
          row.row,
        );
      // A merge whose first row was skipped starts here.
      for (const [index, top] of row.covered ?? [])
        if (!((sorted.entries.at(-1)?.row ?? 0) >= top)) row.covered?.delete(index);
      sorted.entries.push(row);
      finder.add(row);
    }
  }
  warnOfRowsBelowTotal(sorted);
  if (hidden.length > 0 && !corrections.hiddenRows) askAboutHidden(sorted, hidden);
  if (sorted.entries.length === 0)
    throw new Unreadable(`There are no ${kind.plural} below the headings.`, report.reading.headerRow);
  return sorted;
}

/** Below the one total of a list, a row may be a late addition, or somebody's sums. */
function warnOfRowsBelowTotal({ totals, entries, report, kind }: SortedTable): void {
  if (totals.length !== 1 || totals[0].after === 0) return;
  const message = `This row is below the total, and was read as a ${kind.noun}. Skip it if it is none.`;
  for (const { row } of entries.slice(totals[0].after)) report.warnOfRow('are below the total', message, row);
}

/** With nothing in it, or only a rule of dashes. */
const isEmpty = ({ cells, exact }: Row): boolean => cells.every((cell) => (exact ? !cell : /^[-=_:*`+—]*$/.test(cell)));

/** Exports that were printed by the page, or joined end to end, repeat their headings, and may repeat their title. */
function repeatsHeadings({ cells, exact }: Row, { headings, above }: Table): boolean {
  const repeats = (other: string[]): boolean =>
    other.length === cells.length &&
    other.every((cell, index) => cell === cells[index] || cell.toLowerCase() === cells[index].toLowerCase());
  if (exact) return false;
  return (
    headings.some((line) => repeats(line.cells)) || (cells.length === 1 && above.some((line) => repeats(line.cells)))
  );
}

/** An export fills in every flag and factor, which nobody does for a total. JSON with the format's keys has no totals. */
function markExactRows({ columns, kind, grid, body }: Table): void {
  const under = (...headings: string[]) => columns.filter(({ heading }) => headings.includes(heading));
  const isExport = kind.exported.every((heading) => under(heading).length > 0);
  const alwaysFilled = under('must_load', 'splittable', 'weight_factor', 'volume_factor');
  if (grid.keyed && under(...kind.required).length === kind.required.length) for (const row of body) row.exact = true;
  else if (isExport)
    for (const row of body)
      row.exact = alwaysFilled.every((column) => /^(yes|no|true|false|[\d.]+)$/.test(cellOf(row, column)));
}

function askAboutHidden({ report }: Table, hidden: Row[]): void {
  const which =
    hidden.length === 1 ? `Row ${hidden[0].row} is` : `${figure(hidden.length)} rows, from row ${hidden[0].row}, are`;
  report.ask('hiddenRows', [], {
    message: `${which} hidden or filtered out in the workbook. Should hidden rows be read?`,
    answers: [
      { label: 'Read them', correction: { hiddenRows: 'read' } },
      { label: 'Leave them out', correction: { hiddenRows: 'skip' } },
    ],
  });
}
