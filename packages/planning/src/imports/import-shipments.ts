import { type Batch, newId } from '@loadwright/db';
import { z } from 'zod';
import { act, audit } from '../access/act.ts';
import { refuse } from '../access/refusal.ts';
import type { Session } from '../access/session.ts';
import { isoDate, name } from '../input/fields.ts';
import { parseInput } from '../input/parse-input.ts';
import { removeConflicts, storeConflicts } from '../shipments/conflicts.ts';
import { allowLongReview } from './allow-long-review.ts';
import { type Layout, rememberLayout } from './import-layouts.ts';
import type { ImportedList, Vetting } from './imported-list.ts';
import { BATCH_FILLED, BATCH_UPDATED, reviewShipments, type ShipmentsReview } from './review-shipments.ts';
import { storeRows } from './store-rows.ts';

export interface ShipmentsImport {
  list: ImportedList;
  /** The batch to update by reference. Without one, a new batch is made. */
  batchId?: string;
  /** Default: the file's name. */
  batchName?: string;
  allowRepeat: boolean;
  layout?: Layout;
  vet: Vetting<ShipmentsReview>;
}

const naming = z.object({ batchName: name, fileName: name }).partial();

/** All or nothing. The same file twice would double its cargo, so that must be asked for. */
export function importShipments(
  session: Session,
  teamId: string,
  { list, batchId, batchName, allowRepeat, layout, vet }: ShipmentsImport,
): Promise<ShipmentsReview & { batch: Batch }> {
  return act(session, 'PLANNER', ['team', teamId], async (work) => {
    const { tx, userId } = work;
    const { fileName, fileHash, rowsHash } = list;
    if (batchId && batchName) refuse('INVALID', 'Give a batch id or a name for a new batch, not both.', ['batchName']);
    const id = newId();
    await allowLongReview(tx);
    const review = await reviewShipments(tx, teamId, list, batchId, id);
    vet(review);
    const earlier = review.sameFileBatch;
    const doubles = earlier && earlier.id !== batchId && review.rows.some(({ outcome }) => outcome === 'NEW');
    if (doubles && !allowRepeat) {
      const when = isoDate(earlier.createdAt);
      refuse('CONFLICT', `This file was already imported on ${when}, as "${earlier.name}".`, ['allowRepeat']);
    }

    const newName = (): string =>
      Object.values(parseInput(naming, batchName === undefined ? { fileName } : { batchName }))[0];
    const batch =
      review.batch ?? (await tx.batch.create({ data: { id, teamId, name: newName(), fileHash, createdById: userId } }));
    const counts = await storeRows(work, 'shipments', review.rows, { batchId: batch.id });
    await removeConflicts(tx, review.conflicts.remove);
    await storeConflicts(tx, review.conflicts.add);
    if (layout) await rememberLayout(work, layout);
    const happening = batchId
      ? { action: BATCH_UPDATED, details: { batch: batch.name, fileHash, rowsHash, ...counts } }
      : { action: BATCH_FILLED, details: { batch: batch.name, count: counts.added, rowsHash } };
    await audit(work, { ...happening, subjectId: batch.id });
    return { ...review, batch };
  });
}
