import { shipmentSchema } from '@loadwright/solver/browser';
import type { Column } from './find-columns.ts';
import { type Conventions, readCell } from './read-cell.ts';
import { quoted, type SheetIssue, type SheetShipment, Unreadable } from './reading.ts';
import { type Field, REQUIRED_FIELDS } from './vocabulary.ts';

/** A row's shipment, or every fault of its cells. */
export function readRow(
  cells: string[],
  row: number,
  columns: Column[],
  conventions: Conventions,
): SheetShipment | SheetIssue[] {
  const values: Partial<Record<Field, unknown>> = {};
  const faults = new Map<Column, string>();
  for (const column of columns) {
    const cell = cells[column.index];
    try {
      if (cell) values[column.field] = readCell(cell, column, conventions);
      else if (column.field === 'id') faults.set(column, 'The cell is empty. Every shipment needs a reference.');
      else if (REQUIRED_FIELDS.includes(column.field))
        faults.set(column, 'The cell is empty. Write 0 if that is meant.');
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      faults.set(column, error.message);
    }
  }

  const { customer, readyDate, dueDate, ...input } = values;
  const parsed = shipmentSchema.safeParse(input);
  for (const { path, message } of parsed.error?.issues ?? []) {
    const column = columns.find(({ field }) => field === path[0]);
    if (!column || faults.has(column)) continue;
    const part = path.length > 2 ? `The ${String(path.at(-1))} in ` : '';
    faults.set(column, `${part}${quoted(cells[column.index])} ${message}.`);
  }
  if (!parsed.success || faults.size > 0)
    return [...faults].map(([{ title }, message]) => ({ row, column: title, message }));

  const given = Object.entries({ customer, readyDate, dueDate }).filter(([, value]) => value !== undefined);
  return { ...parsed.data, metadata: { ...parsed.data.metadata, ...Object.fromEntries(given), row } };
}
