import { Prisma } from '@loadwright/db';
import { act, audit } from '../access/act.ts';
import type { Session } from '../access/session.ts';
import { among, type BulkOutcome, updateWhere } from '../lists/selection.ts';
import { type ShipmentSelection, selectShipments } from './select-shipments.ts';

/** Undoes a cancellation. That never took pieces from an approved version, so such a shipment is allocated again. */
export function bulkReopenShipments(
  session: Session,
  teamId: string,
  selection: ShipmentSelection,
): Promise<BulkOutcome> {
  return act(session, 'PLANNER', ['team', teamId], async (work) => {
    const ids = await selectShipments(work, selection);
    const where = Prisma.sql`${among(ids)} AND state = 'CANCELLED'`;
    const shipmentIds = await updateWhere(work.tx, 'shipments', Prisma.sql`cancelled_at = NULL`, where);
    if (shipmentIds.length > 0)
      await audit(work, { action: 'team.shipments_reopened', subjectId: teamId, details: { shipmentIds } });
    return { selectedCount: ids.length, changedCount: shipmentIds.length };
  });
}
