import { Fault } from '../cells/fault.ts';
import { isAmount } from '../cells/read-amount.ts';
import { readDate } from '../cells/read-date.ts';
import { WORD_READERS } from '../cells/read-words.ts';
import { FIELDS, type Field } from '../fields/catalogue.ts';
import { isCanonical } from '../headings/meaning.ts';
import { says } from '../languages/lexicon.ts';
import { CORRECTED_RANK } from './columns.ts';
import { type Column, cellOf, columnsFor, type SortedTable, sampleOf } from './table.ts';

export const rankOf = ({ meaning }: Column): number => meaning?.rank ?? 0;

export const isEmpty = ({ entries }: SortedTable, column: Column): boolean =>
  entries.every((row) => (column.series.length > 0 ? column.series[0][row.at] === undefined : !cellOf(row, column)));

/** Some cell of it is what its heading promises. A "Package" column of "wooden case" is no count. */
export function isUsable({ entries }: SortedTable, column: Column): boolean {
  if (column.series.length > 0) return entries.some(({ at }) => isAmount(column.series[0][at]));
  const { kind } = FIELDS[column.meaning?.field ?? 'id'];
  const read = kind === 'date' ? readDate : WORD_READERS[kind];
  const cells = entries.map((row) => cellOf(row, column)).filter(Boolean);
  return sampleOf(cells).some((cell) => !(read?.(cell) instanceof Fault));
}

/** The columns that may hold a field, the best first. A person's choice leaves no others. */
export function candidatesFor(table: SortedTable, field: Field): Column[] {
  const all = columnsFor(table, field).toSorted((a, b) => rankOf(b) - rankOf(a));
  const chosen = all.filter((column) => rankOf(column) === CORRECTED_RANK);
  if (chosen.length > 1 && !table.report.reading.errors.some(({ column }) => column === chosen[1].heading))
    table.report.fail(
      `${chosen[0].name} and ${chosen[1].name} are both taken as "${table.kind.fields[field]?.label}". Ignore one.`,
      table.report.reading.headerRow,
      chosen[1],
    );
  if (chosen.length > 0) return [chosen[0]];
  const usable = all.filter((column) => isUsable(table, column));
  const isExpected = (column: Column): boolean =>
    isCanonical(column.heading, field) || table.kind.required.includes(field) || field === 'count';
  return usable.length > 0 ? usable : all.filter(isExpected);
}

/** A reference or order number is taken even if it repeats. A lesser number only stands in if it names every row. */
export function chooseReference(table: SortedTable, isLesser: (column: Column) => boolean): Column | undefined {
  const candidates = candidatesFor(table, 'id');
  const [best] = candidates;
  if (!best || !isLesser(best) || rankOf(best) === CORRECTED_RANK) return best;
  const cellsOf = (column: Column): string[] =>
    table.entries.map((row) => cellOf(row, column)).map((cell) => (says('nothing', cell) ? '' : cell));
  const full = candidates.filter((column) => cellsOf(column).every(Boolean));
  const unique = full.find((column) => new Set(cellsOf(column)).size === table.entries.length);
  return (
    unique ??
    full[0] ??
    candidates.find((column) => cellsOf(column).filter(Boolean).length > table.entries.length * 0.6)
  );
}

/** Says of each column that was not taken why not. */
export function explainUnread(table: SortedTable): void {
  const { columns, report } = table;
  for (const column of columns) {
    const { shown, meaning, heading, name } = column;
    if (shown.field || shown.note) continue;
    const winner = meaning && columns.find((other) => other.shown.field === meaning.field);
    if (isEmpty(table, column) && (meaning || !heading)) shown.note = 'It is empty.';
    else if (winner) shown.note = `${winner.name} is read in its place.`;
    else if (meaning ? isUsable(table, column) : column.phrase.understood && column.phrase.has('other', 'cost'))
      shown.note = 'It is not needed.';
    else {
      const cause = !heading
        ? 'has no heading'
        : meaning
          ? 'does not hold what its heading suggests'
          : 'is not a known heading';
      shown.note = `It ${cause}.`;
      report.warnOfColumn(
        column,
        heading
          ? `${name} ${cause}, so its column was not read.`
          : `Column ${shown.letter} ${cause}, and was not read.`,
      );
    }
  }
}

/** A title is passed over in silence, but a row with figures may be an entry that was sorted out of place. */
export function warnOfRowsAbove({ above, columns, report, kind }: SortedTable): void {
  const measured = columns.filter(({ shown }) => shown.field && FIELDS[shown.field].measure);
  for (const line of above)
    if (
      line.cells.filter(Boolean).length >= kind.required.length &&
      measured.some((column) => /^[\d.,]+$/.test(cellOf(line, column)))
    )
      report.warn('This row is above the headings, so it was not read.', line.row);
}
