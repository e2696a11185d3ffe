import type { Batch, Shipment } from '@loadwright/db';
import type { Session } from '../access/session.ts';
import { inChunks } from '../lists/in-chunks.ts';

/** All of a batch that the caller has been allowed to read, oldest first. */
export async function shipmentsOfBatch({ db }: Session, batch: Batch): Promise<Shipment[]> {
  const orderBy = { id: 'asc' } as const;
  const all = await db.shipment.findMany({ where: { batchId: batch.id }, select: { id: true }, orderBy });
  const chunks = await inChunks(all, (chunk) =>
    db.shipment.findMany({ where: { id: { in: chunk.map(({ id }) => id) } }, orderBy }),
  );
  return chunks.flat();
}
