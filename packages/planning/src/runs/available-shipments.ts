import type { Shipment, Transaction } from '@loadwright/db';

export interface AvailableShipment {
  shipment: Shipment & { batch: { name: string } };
  /** The pieces that no other plan has. */
  pieces: number;
}

const PAGE_SIZE = 2000;

/** The plan's shipments that a run can load. */
export async function availableShipments(tx: Transaction, planId: string): Promise<AvailableShipment[]> {
  const ownAllocations = await tx.allocation.findMany({ where: { version: { planId }, dispatched: false } });
  const own = new Map(ownAllocations.map(({ shipmentId, pieces }) => [shipmentId, pieces]));
  const available: AvailableShipment[] = [];
  // In pages, so that other requests run in between.
  for (let after: string | undefined; ; ) {
    const page = await tx.shipment.findMany({
      where: { plans: { some: { planId } }, cancelledAt: null, id: { gt: after } },
      include: { batch: { select: { name: true } } },
      orderBy: { id: 'asc' },
      take: PAGE_SIZE,
    });
    for (const shipment of page) {
      const pieces = shipment.pieces - shipment.allocatedPieces + (own.get(shipment.id) ?? 0);
      if (pieces > 0) available.push({ shipment, pieces });
    }
    if (page.length < PAGE_SIZE) return available;
    after = page[PAGE_SIZE - 1].id;
  }
}

export interface GroupMate {
  id: string;
  reference: string;
  group: string;
}

/** Shipments of these groups that could travel with the plan: open, or held by the plan's own approved version. */
export function groupMates(
  tx: Transaction,
  { id, teamId }: { id: string; teamId: string },
  groups: string[],
): Promise<GroupMate[]> {
  return tx.$queryRaw<GroupMate[]>`
    SELECT id::text, reference, group_name AS "group" FROM shipments
    WHERE team_id = ${teamId}::uuid AND group_name = ANY(${groups}::text[]) AND cancelled_at IS NULL
      AND (state = 'OPEN' OR EXISTS (
        SELECT FROM allocations JOIN plan_versions ON plan_versions.id = version_id
        WHERE shipment_id = shipments.id AND plan_id = ${id}::uuid
      ))
    ORDER BY id`;
}
