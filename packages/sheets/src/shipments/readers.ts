import { Fault } from '../cells/fault.ts';
import type { Field } from '../fields/catalogue.ts';
import { countsWhat } from '../headings/meaning.ts';
import { candidatesFor, chooseReference } from '../table/choose-columns.ts';
import { type FieldReader, fieldReaders } from '../table/read-entries.ts';
import type { SideSource } from '../table/sizes.ts';
import { type Column, cellOf, columnsFor, isCovered, type SortedTable } from '../table/table.ts';
import { valueAt } from '../table/take-column.ts';
import { quoted } from '../wording.ts';
import type { Quantities } from './quantities.ts';

/** Those that are each read from one cell. */
const PLAIN_FIELDS: Field[] = [
  ...(['id', 'description', 'customer', 'destination', 'readyDate', 'dueDate', 'priority', 'mustLoad'] as const),
  ...(['splittable', 'group', 'categories', 'requires', 'conflictsWith', 'pinnedTo', 'metadata'] as const),
];

const DATES: Field[] = ['readyDate', 'dueDate'];

/** `heads` are the rows that begin a shipment, and so need a reference. */
export function plainReaders(table: SortedTable, heads: SortedTable['entries']): FieldReader[] {
  const id = chooseReference(
    { ...table, entries: heads },
    ({ meaning }) => meaning?.variant !== undefined && meaning.variant !== 'consignment',
  );
  const isSpareItem = (column: Column): boolean =>
    column !== id && column.meaning?.variant === 'item' && !column.correction.field;
  const description = candidatesFor(table, 'description')[0] ?? columnsFor(table, 'id').find(isSpareItem);
  const readers = fieldReaders(table, PLAIN_FIELDS, { id, description });
  const priority = readers.find(({ field }) => field === 'priority')?.column;
  if (
    priority &&
    table.entries.some((row) => /^\p{L}/u.test(cellOf(row, priority)) && typeof valueAt(priority, row) === 'number')
  )
    table.report.warnOfColumn(
      priority,
      'Priorities in words were read as 0 (low), 1 (normal), 2 (high) and 3 (urgent).',
    );
  const first = new Set(heads);
  return readers.map((reader) => (DATES.includes(reader.field) ? forgivingBelow(first, reader, table) : reader));
}

/** Below a package's first row, people write such things as "ditto". */
function forgivingBelow(heads: Set<object>, reader: FieldReader, { report }: SortedTable): FieldReader {
  return {
    ...reader,
    read(row) {
      const value = reader.read(row);
      if (!(value instanceof Fault) || heads.has(row)) return value;
      report.warnOfRow('have dates that were not read', `${value.message} It was left out.`, row.row, reader.column);
      return undefined;
    },
  };
}

/** Beside a stated volume, a size such as "assorted" does not make its row a bad one. */
export function sizeReaders(
  { report }: SortedTable,
  sizes: SideSource[],
  { volumeM3: [volume] }: Quantities,
): FieldReader[] {
  return sizes.map(({ side, column, series }) => ({
    field: side,
    column,
    read(row) {
      const value = valueAt(column, row, series);
      if (!(value instanceof Fault) || column.series.length === 1 || !volume || volume.isBox) return value;
      if (series === 0)
        report.warnOfRow('have sizes that were not read', `${value.message} It was left out.`, row.row, column);
      return undefined;
    },
  }));
}

/** Goods may be sold by the metre or the kilogram. Such a line is one piece. */
export function piecesReader({ report }: SortedTable, column: Column): FieldReader {
  return {
    field: 'pieces',
    column,
    read(row) {
      const count = isCovered(row, column) ? undefined : valueAt(column, row);
      if (typeof count !== 'number' || !(count % 1 > 0) || countsWhat(column) !== 'goods') return count;
      const message = `${quoted(cellOf(row, column))} is not a whole number, so the line was taken as one piece.`;
      report.warnOfRow('were taken as one piece', message, row.row, column);
      return undefined;
    },
  };
}
