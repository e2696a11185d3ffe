import { Prisma } from '@loadwright/db';
import { act, audit } from '../access/act.ts';
import type { Session } from '../access/session.ts';
import { among, type BulkOutcome, updateWhere } from '../lists/selection.ts';
import { type ShipmentSelection, selectShipments } from './select-shipments.ts';

/** Passes over those that have left. Versions that load the others go stale, an approved one too. */
export function bulkCancelShipments(
  session: Session,
  teamId: string,
  selection: ShipmentSelection,
): Promise<BulkOutcome> {
  return act(session, 'PLANNER', ['team', teamId], async (work) => {
    const ids = await selectShipments(work, selection);
    const where = Prisma.sql`${among(ids)} AND state IN ('OPEN', 'ALLOCATED')`;
    const shipmentIds = await updateWhere(work.tx, 'shipments', Prisma.sql`cancelled_at = now()`, where);
    if (shipmentIds.length > 0)
      await audit(work, { action: 'team.shipments_cancelled', subjectId: teamId, details: { shipmentIds } });
    return { selectedCount: ids.length, changedCount: shipmentIds.length };
  });
}
