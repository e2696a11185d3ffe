import type { Transaction } from '@loadwright/db';
import { inChunks } from '../lists/in-chunks.ts';

export type Pair = [string, string];

export async function storeConflicts(tx: Transaction, pairs: Pair[]): Promise<void> {
  await inChunks(pairs, (chunk) =>
    tx.shipmentConflict.createMany({
      data: chunk.map((pair) => pair.toSorted()).map(([shipmentId, otherId]) => ({ shipmentId, otherId })),
      skipDuplicates: true,
    }),
  );
}

/** For each of the shipments that has any, the ids of those that it never travels with. */
export async function conflictsOf(tx: Transaction, ids: string[]): Promise<Map<string, string[]>> {
  const rows = await tx.$queryRaw<{ id: string; others: string[] }[]>`
    SELECT id::text, array_agg(other::text ORDER BY other) AS others FROM (
      SELECT shipment_id AS id, other_id AS other FROM shipment_conflicts WHERE shipment_id = ANY(${ids}::uuid[])
      UNION ALL
      SELECT other_id, shipment_id FROM shipment_conflicts WHERE other_id = ANY(${ids}::uuid[])
    ) AS both_ways GROUP BY id`;
  return new Map(rows.map(({ id, others }) => [id, others]));
}
