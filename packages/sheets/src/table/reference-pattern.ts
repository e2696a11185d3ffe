import { type Column, cellOf, columnsFor, type Row, type SortedTable, sampleOf } from './table.ts';

const LONGEST_REFERENCE = 80;

/** "AB-17" and "XY-204" are spelt one way. */
const patternOf = (row: Row, column: Column): string =>
  cellOf(row, column).slice(0, LONGEST_REFERENCE).replace(/\p{L}/gu, 'a').replace(/\d+/g, '0');

/** It has a new reference, spelt like the last. A serial number says nothing, as totals get one too. */
export function continuesReferences(entries: Row[], row: Row, column: Column): boolean {
  const previous = entries.at(-1);
  return (
    previous !== undefined &&
    column.meaning?.variant !== 'serial' &&
    cellOf(row, column) !== cellOf(previous, column) &&
    patternOf(row, column) === patternOf(previous, column)
  );
}

/** The references above it are all spelt one way, and its own another. */
export function breaksPattern(table: SortedTable, row: Row): boolean {
  return columnsFor(table, 'id').some((column) => {
    const patterns = new Set(sampleOf(table.entries).map((entry) => patternOf(entry, column)));
    return patterns.size === 1 && !patterns.has(patternOf(row, column));
  });
}
