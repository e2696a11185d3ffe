import type { Batch, Transaction } from '@loadwright/db';
import { requireRole } from '../access/act.ts';
import { refuse } from '../access/refusal.ts';
import type { Session } from '../access/session.ts';
import { shipmentFields } from '../shipments/shipment-fields.ts';
import { type BatchTotals, totalsAfter } from './batch-totals.ts';
import { categoryCautions, isHazardClass } from './category-cautions.ts';
import type { Caution, ImportedList, ImportedRow, ListReview } from './imported-list.ts';
import { changedOrders, firstLineAliases, groupOfOrder } from './order-lines.ts';
import { type ConflictChanges, conflictsInBatch, reviewConflicts } from './review-conflicts.ts';
import { reviewRows, type StoredRecord, storable } from './review-rows.ts';

export const BATCH_FILLED = 'batch.shipments_added';
export const BATCH_UPDATED = 'batch.updated';

export interface ShipmentsReview extends ListReview {
  /** The one that is being updated. */
  batch: Batch | null;
  /** The latest that the same file or rows went into, unless all of it was cancelled. */
  sameFileBatch: Batch | null;
  conflicts: ConflictChanges;
  cautions: Caution[];
  /** Of the batch that is being updated, afterwards. */
  batchTotals: BatchTotals | null;
}

/** What importing the list would do: as a new batch, or to the given one. */
export async function previewShipments(
  session: Session,
  teamId: string,
  list: ImportedList,
  batchId?: string,
): Promise<ShipmentsReview> {
  await requireRole(session, 'PLANNER', ['team', teamId]);
  return reviewShipments(session.db, teamId, list, batchId);
}

/** `newBatchId` is that of the batch that is about to be made, which a preview does not know. */
export async function reviewShipments(
  tx: Transaction,
  teamId: string,
  list: ImportedList,
  batchId?: string,
  newBatchId?: string,
): Promise<ShipmentsReview> {
  const batch = batchId ? await tx.batch.findFirst({ where: { id: batchId, teamId } }) : null;
  if (batchId && !batch) refuse('NOT_FOUND', 'There is no such batch.', ['batchId']);
  const find = async (references: string[]): Promise<StoredRecord[]> =>
    batchId ? storedShipments(tx, batchId, references) : [];
  const { rows, faults } = await reviewRows(list, {
    schema: shipmentFields,
    key: 'reference',
    whenNew: { weightKg: 0, volumeM3: 0 },
    find,
    aliasOf: batchId ? firstLineAliases(list.rows) : undefined,
    fieldsOf: (row, stored) => fieldsOf(row, stored, batch?.id ?? newBatchId),
  });
  const pairs =
    batchId && list.rows.some(({ conflictsWith }) => conflictsWith) ? await conflictsInBatch(tx, batchId) : [];
  const conflicts = await reviewConflicts(list, rows, pairs, find);
  const matched = rows.filter(({ outcome, lock }) => outcome !== 'NEW' && lock !== 'CANCELLED').length;
  const missing = batchId ? (await tx.shipment.count({ where: { batchId, cancelledAt: null } })) - matched : 0;
  const cautions = [
    ...(batchId ? await changedOrders(tx, batchId, list.rows, find) : []),
    ...(await categoryCautions(tx, teamId, rows)),
  ];
  const batchTotals = batchId ? await totalsAfter(tx, batchId, rows) : null;
  const sameFileBatch = await sameFileBatchOf(tx, teamId, list);
  return { rows, faults, missing, conflicts, cautions, batch, batchTotals, sameFileBatch };
}

function fieldsOf(
  { fields, perPiece = [], hazardClasses, order }: ImportedRow,
  stored: StoredRecord['fields'] | undefined,
  batchId: string | undefined,
): ImportedRow['fields'] {
  const said = { ...fields };
  for (const field of perPiece) said[field] = Number(fields[field]) * Number(stored?.pieces ?? 1);
  if (order?.grouped) said.group = groupOfOrder(order.reference, batchId);
  if (hazardClasses) {
    const others = ((stored?.categories ?? []) as string[]).filter((category) => !isHazardClass(category));
    said.categories = [...others, ...hazardClasses];
  }
  return said;
}

/** As one text, because Prisma takes many times as long to build its rows and decimals. */
async function storedShipments(tx: Transaction, batchId: string, references: string[]): Promise<StoredRecord[]> {
  const [{ records }] = await tx.$queryRaw<{ records: string }[]>`
    SELECT coalesce(json_agg(json_build_object(
      'id', id,
      'lock', CASE
        WHEN cancelled_at IS NOT NULL THEN 'CANCELLED'
        WHEN dispatched_pieces > 0 THEN 'DISPATCHED'
        WHEN allocated_pieces > 0 THEN 'ALLOCATED'
      END,
      'fields', json_build_object(
        'reference', reference, 'description', description, 'customer', customer, 'destination', destination,
        'weightKg', weight_kg, 'volumeM3', volume_m3, 'loadingMetres', loading_metres, 'pieces', pieces,
        'splittable', splittable, 'mustLoad', must_load, 'priority', priority, 'categories', categories,
        'group', group_name, 'requires', requires, 'lengthM', length_m, 'widthM', width_m, 'heightM', height_m,
        'readyDate', ready_date, 'dueDate', due_date, 'metadata', metadata
      )
    )), '[]')::text AS records
    FROM unnest(${storable(references)}::text[]) AS wanted (name)
    -- The limit makes each an index look-up, also in a batch so new that the planner takes it for small.
    CROSS JOIN LATERAL (SELECT * FROM shipments WHERE batch_id = ${batchId}::uuid AND reference = name LIMIT 1) AS found`;
  return JSON.parse(records);
}

/** A batch keeps the hash of the file that made it. The audit log has those of its updates, and of each file's rows. */
async function sameFileBatchOf(
  tx: Transaction,
  teamId: string,
  { fileHash, rowsHash }: ImportedList,
): Promise<Batch | null> {
  const alike = Object.entries({ fileHash, rowsHash }).flatMap(([key, equals]) =>
    equals ? { details: { path: [key], equals } } : [],
  );
  const imports = await tx.auditEvent.findMany({
    where: { teamId, action: { in: [BATCH_FILLED, BATCH_UPDATED] }, OR: alike },
    select: { subjectId: true },
  });
  const logged = { id: { in: imports.map(({ subjectId }) => subjectId) } };
  return tx.batch.findFirst({
    where: { teamId, OR: [{ fileHash }, logged], shipments: { some: { cancelledAt: null } } },
    orderBy: { id: 'desc' },
  });
}
