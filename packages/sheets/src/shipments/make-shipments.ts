import { shipmentSchema } from '@loadwright/solver/browser';
import { Fault } from '../cells/fault.ts';
import type { Field } from '../fields/catalogue.ts';
import type { SheetMetadata, SheetShipment } from '../reading.ts';
import { checkTotals } from '../table/check-totals.ts';
import { candidatesFor, chooseReference, explainUnread, warnOfRowsAbove } from '../table/choose-columns.ts';
import {
  type Draft,
  draftEntries,
  type FieldReader,
  fieldReaders,
  hasSlipped,
  reportBadRows,
} from '../table/read-entries.ts';
import { chooseSizes, type SideSource } from '../table/sizes.ts';
import { type Column, cellOf, columnsFor, isCovered, type SortedTable } from '../table/table.ts';
import { valueAt } from '../table/take-column.ts';
import { chooseCounts } from './counts.ts';
import { setLineTotals } from './line-totals.ts';
import { askAboutMissing, checkDensity } from './plausibility.ts';
import { chooseQuantities, type Quantities } from './quantities.ts';
import { checkConflicts, settleReferences } from './references.ts';
import { joinDrafts, SharedPackages } from './shared-packages.ts';

/** Those that are each read from one cell. */
const PLAIN_FIELDS: Field[] = [
  ...(['id', 'description', 'customer', 'destination', 'readyDate', 'dueDate', 'priority', 'mustLoad'] as const),
  ...(['splittable', 'group', 'categories', 'requires', 'conflictsWith', 'pinnedTo', 'metadata'] as const),
];

/** Drops the customer and the dates, which go into the metadata. */
const WITHOUT_DETAILS = shipmentSchema.strip();

export function makeShipments(table: SortedTable): SheetShipment[] {
  const { reading } = table.report;
  const counts = chooseCounts(table);
  const sizes = chooseSizes(table);
  const quantities = chooseQuantities(table, counts, sizes);
  const mains = Object.values(quantities).flatMap(([main]) => main ?? []);
  const shared = new SharedPackages(counts, quantities);
  const heads = table.entries.filter((row, index) => index === 0 || !shared.continues(row));
  const readers = [...plainReaders({ ...table, entries: heads }), ...sizeReaders(table, sizes, quantities)];
  const { pieces } = counts;
  if (pieces)
    readers.push({
      field: 'pieces',
      column: pieces,
      read: (row) => (isCovered(row, pieces) ? undefined : valueAt(pieces, row)),
    });
  const columns = new Map(readers.map(({ field, column }) => [field, column]));
  for (const [field, [main]] of Object.entries(quantities)) if (main) columns.set(field as Field, main.column);
  askAboutMissing(table, quantities);
  explainUnread(table);
  warnOfRowsAbove(table);
  checkTotals(table, [
    ...mains.filter(({ isBox }) => !isBox).map(({ column, times }) => ({ column, times: times ?? undefined })),
    ...(pieces?.shown.field === 'pieces' ? [{ column: pieces }] : []),
  ]);
  if (mains.length === 0) return [];

  const drafts = draftEntries(table, readers);
  const lines: [Draft, ...Draft[]][] = [];
  for (const draft of drafts) {
    const continues = draft.row !== heads[lines.length];
    if (!hasSlipped(draft) && (!continues || shared.hasFigures(draft.row))) setLineTotals(table, draft, quantities);
    if (continues) lines[lines.length - 1].push(draft);
    else lines.push([draft]);
  }
  for (const [head, ...rest] of lines) if (rest.length > 0) joinDrafts(table, head, rest);
  const named = lines.map(([head]) => head).filter((draft) => !hasSlipped(draft));
  settleReferences(table, named, columns.get('id'));
  const conflicts = columns.get('conflictsWith');
  if (conflicts) checkConflicts(named, conflicts);
  const shipments = named.flatMap((draft) => shipmentOf(draft, (field) => columns.get(field)) ?? []);
  checkDensity(table, shipments, quantities, sizes);
  reportBadRows(table, drafts);
  const concernsEveryRow = reading.questions.some(({ kind }) =>
    ['unit', 'column', 'missingQuantity', 'hiddenRows'].includes(kind),
  );
  return concernsEveryRow ? [] : shipments;
}

function plainReaders(table: SortedTable): FieldReader[] {
  const id = chooseReference(
    table,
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
  return readers;
}

/** Beside a stated volume, a size such as "assorted" does not make its row a bad one. */
function sizeReaders({ report }: SortedTable, sizes: SideSource[], { volumeM3: [volume] }: Quantities): FieldReader[] {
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

function shipmentOf(draft: Draft, columnOf: (field: Field) => Column | undefined): SheetShipment | undefined {
  const { customer, readyDate, dueDate } = draft.values;
  const shipment = draft.check(WITHOUT_DETAILS, columnOf);
  if (!shipment || !draft.isSure) return undefined;
  const metadata: SheetMetadata = { ...shipment.metadata, row: draft.row.row };
  if (customer !== undefined) metadata.customer = customer as string;
  if (readyDate !== undefined) metadata.readyDate = readyDate as string;
  if (dueDate !== undefined) metadata.dueDate = dueDate as string;
  return Object.assign(shipment, { metadata });
}
