import { insertRows, type Transaction } from '@loadwright/db';

export type Pair = [string, string];

/** The pairs must be new, but may repeat in either order. */
export function storeConflicts(tx: Transaction, pairs: Pair[]): Promise<void> {
  const distinct = new Map(pairs.map((pair) => pair.toSorted()).map((pair) => [pair.join(), pair]));
  const rows = [...distinct.values()].map(([shipmentId, otherId]) => ({ shipmentId, otherId }));
  return insertRows(tx, 'shipment_conflicts', rows);
}

export async function removeConflicts(tx: Transaction, pairs: Pair[]): Promise<void> {
  if (pairs.length === 0) return;
  const [ones, others] = [0, 1].map((side) => pairs.map((pair) => pair.toSorted()[side]));
  await tx.$executeRaw`
    DELETE FROM shipment_conflicts
    WHERE (shipment_id, other_id) IN (SELECT * FROM unnest(${ones}::uuid[], ${others}::uuid[]))`;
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
