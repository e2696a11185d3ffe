import { shipmentSchema } from '@loadwright/solver/browser';
import type { Field } from '../fields/catalogue.ts';
import type { SheetMetadata, SheetShipment } from '../reading.ts';
import { checkTotals } from '../table/check-totals.ts';
import { explainUnread, warnOfRowsAbove } from '../table/choose-columns.ts';
import { type Draft, draftEntries, hasSlipped, reportBadRows } from '../table/read-entries.ts';
import { chooseSizes } from '../table/sizes.ts';
import type { Column, SortedTable } from '../table/table.ts';
import { askAboutUnknownCount, chooseCounts } from './counts.ts';
import { setLineTotals } from './line-totals.ts';
import { askAboutMissing, checkDensity } from './plausibility.ts';
import { chooseQuantities } from './quantities.ts';
import { piecesReader, plainReaders, sizeReaders } from './readers.ts';
import { checkConflicts, settleReferences } from './references.ts';
import { joinDrafts, SharedPackages } from './shared-packages.ts';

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
  if (pieces) readers.push(piecesReader(table, pieces));
  else if (mains.some(({ basis, column }) => basis === 'piece' || column.meaning?.unsure)) askAboutUnknownCount(table);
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
