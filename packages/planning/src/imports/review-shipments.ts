import type { Batch, Transaction } from '@loadwright/db';
import { requireRole } from '../access/act.ts';
import { refuse } from '../access/refusal.ts';
import type { Session } from '../access/session.ts';
import { shipmentFields } from '../shipments/shipment-fields.ts';
import type { ImportedList, ListReview } from './imported-list.ts';
import { type ConflictChanges, conflictsInBatch, reviewConflicts } from './review-conflicts.ts';
import { reviewRows, type StoredRecord, storable } from './review-rows.ts';

export const BATCH_UPDATED = 'batch.updated';

export interface ShipmentsReview extends ListReview {
  /** The one that is being updated. */
  batch: Batch | null;
  /** The latest that the same file went into, unless all of it was cancelled. */
  sameFileBatch: Batch | null;
  conflicts: ConflictChanges;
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

export async function reviewShipments(
  tx: Transaction,
  teamId: string,
  list: ImportedList,
  batchId?: string,
): Promise<ShipmentsReview> {
  const batch = batchId ? await tx.batch.findFirst({ where: { id: batchId, teamId } }) : null;
  if (batchId && !batch) refuse('NOT_FOUND', 'There is no such batch.', ['batchId']);
  const find = async (references: string[]): Promise<StoredRecord[]> =>
    batchId ? storedShipments(tx, batchId, references) : [];
  const whenNew = { weightKg: 0, volumeM3: 0 };
  const { rows, faults } = await reviewRows(list, { schema: shipmentFields, key: 'reference', whenNew, find });
  const pairs =
    batchId && list.rows.some(({ conflictsWith }) => conflictsWith) ? await conflictsInBatch(tx, batchId) : [];
  const conflicts = await reviewConflicts(list, rows, pairs, find);
  const matched = rows.filter(({ outcome, lock }) => outcome !== 'NEW' && lock !== 'CANCELLED').length;
  const missing = batchId ? (await tx.shipment.count({ where: { batchId, cancelledAt: null } })) - matched : 0;
  return { rows, faults, missing, conflicts, batch, sameFileBatch: await sameFileBatch(tx, teamId, list.fileHash) };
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

/** A batch keeps the hash of the file that made it, and the audit log those of the files that updated it. */
async function sameFileBatch(tx: Transaction, teamId: string, fileHash: string): Promise<Batch | null> {
  const updates = await tx.auditEvent.findMany({
    where: { teamId, action: BATCH_UPDATED, details: { path: ['fileHash'], equals: fileHash } },
    select: { subjectId: true },
  });
  const updated = { id: { in: updates.map(({ subjectId }) => subjectId) } };
  return tx.batch.findFirst({
    where: { teamId, OR: [{ fileHash }, updated], shipments: { some: { cancelledAt: null } } },
    orderBy: { id: 'desc' },
  });
}
