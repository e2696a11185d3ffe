import { shipmentSchema } from '@loadwright/solver/browser';
import type { Field } from '../fields/catalogue.ts';
import { isCanonical } from '../headings/meaning.ts';
import type { SheetMetadata, SheetShipment } from '../reading.ts';
import { checkTotals } from '../table/check-totals.ts';
import { explainUnread, warnOfRowsAbove } from '../table/choose-columns.ts';
import { type Draft, draftEntries, hasSlipped, reportBadRows } from '../table/read-entries.ts';
import { chooseSizes } from '../table/sizes.ts';
import type { Column, SortedTable } from '../table/table.ts';
import { askAboutUnknownCount, chooseCounts } from './counts.ts';
import { hazardClassAdder, takeHazardColumns } from './hazard-classes.ts';
import { setLineTotals } from './line-totals.ts';
import { askAboutMissing } from './missing-quantities.ts';
import { checkDensity } from './plausibility.ts';
import { chooseQuantities } from './quantities.ts';
import { piecesReader, plainReaders, sizeReaders } from './readers.ts';
import { checkConflicts, settleReferences } from './references.ts';
import { withoutRunningLength } from './running-length.ts';
import { joinDrafts, SharedPackages } from './shared-packages.ts';

/** Drops the customer and the dates, which go into the metadata. */
const WITHOUT_DETAILS = shipmentSchema.strip();

/** A shipment, with what an update must know of how it was read. */
export interface ShipmentLine extends Pick<Draft, 'perPiece' | 'order'> {
  shipment: SheetShipment;
  /** The sheet counts its pieces, if only by way of other columns. */
  isCounted: boolean;
}

export function makeShipments(table: SortedTable): ShipmentLine[] {
  const { reading, gaps } = table.report;
  const counts = chooseCounts(table);
  const sizes = withoutRunningLength(table, chooseSizes(table));
  const quantities = chooseQuantities(table, counts, sizes);
  const mains = Object.values(quantities).flatMap(([main]) => main ?? []);
  const shared = new SharedPackages(counts, quantities);
  const heads = table.entries.filter((row, index) => index === 0 || !shared.continues(row));
  const readers = [...plainReaders(table, heads), ...sizeReaders(table, sizes, quantities)];
  const { pieces } = counts;
  if (pieces) readers.push(piecesReader(table, pieces));
  else if (mains.some(({ basis, column }) => basis === 'piece' || column.meaning?.unsure)) askAboutUnknownCount(table);
  const columns = new Map(readers.map(({ field, column }) => [field, column]));
  for (const [field, [main]] of Object.entries(quantities)) if (main) columns.set(field as Field, main.column);
  for (const { basis, column } of pieces ? [] : mains) {
    const { correction, meaning, heading, shown } = column;
    if (basis === 'line' && !correction.basis && meaning && !meaning.basis && !isCanonical(heading, meaning.field))
      gaps.uncounted.push(shown.letter);
  }
  const addHazardClasses = hazardClassAdder(table, takeHazardColumns(table));
  askAboutMissing(table, quantities);
  explainUnread(table);
  warnOfRowsAbove(table);
  checkTotals(table, [
    ...mains.filter(({ isBox }) => !isBox).map(({ column, times }) => ({ column, times: times ?? undefined })),
    ...(pieces?.shown.field === 'pieces' ? [{ column: pieces }] : []),
  ]);
  if (mains.length === 0 && !table.updates) return [];

  const drafts = draftEntries(table, readers);
  const lines: [Draft, ...Draft[]][] = [];
  for (const draft of drafts) {
    const continues = draft.row !== heads[lines.length];
    if (!hasSlipped(draft) && (!continues || shared.hasFigures(draft.row))) setLineTotals(table, draft, quantities);
    if (!hasSlipped(draft)) addHazardClasses(draft);
    if (continues) lines[lines.length - 1].push(draft);
    else lines.push([draft]);
  }
  for (const [head, ...rest] of lines) if (rest.length > 0) joinDrafts(table, head, rest);
  const named = lines.map(([head]) => head).filter((draft) => !hasSlipped(draft));
  const leftOut = new Set(
    reading.skippedRows.flatMap(({ row, reason }) => (reason === 'corrected' || reason === 'hidden' ? row : [])),
  );
  const unread = [
    ...table.body.filter((row) => leftOut.has(row.row) && !shared.continues(row)),
    ...drafts.filter(hasSlipped).map(({ row }) => row),
  ];
  settleReferences(table, named, columns.get('id'), unread);
  const conflicts = columns.get('conflictsWith');
  if (conflicts) checkConflicts(named, conflicts);
  const made = named.flatMap((draft) => {
    const shipment = shipmentOf(draft, (field) => columns.get(field));
    return shipment ? { shipment, perPiece: draft.perPiece, order: draft.order, isCounted: pieces !== undefined } : [];
  });
  checkDensity(
    table,
    made.map(({ shipment }) => shipment),
    quantities,
    sizes,
  );
  reportBadRows(table, drafts);
  const concernsEveryRow = reading.questions.some(
    ({ kind }) => ['unit', 'column', 'hiddenRows'].includes(kind) || (kind === 'missingQuantity' && !table.updates),
  );
  return concernsEveryRow ? [] : made;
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
