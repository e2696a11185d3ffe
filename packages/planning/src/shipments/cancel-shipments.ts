import type { Shipment } from '@loadwright/db';
import { act, audit } from '../access/act.ts';
import { refuse } from '../access/refusal.ts';
import type { Session } from '../access/session.ts';
import { inChunks } from '../lists/in-chunks.ts';
import { mentions, requireShipments } from './require-shipments.ts';

/** All or nothing. Versions that load them go stale, an approved one too. */
export function cancelShipments(session: Session, teamId: string, shipmentIds: string[]): Promise<Shipment[]> {
  return act(session, 'PLANNER', ['team', teamId], async (work) => {
    const { tx } = work;
    await requireShipments(work, mentions(shipmentIds, 'shipmentIds'));
    const cancelledAt = new Date();
    const chunks = await inChunks([...new Set(shipmentIds)], async (ids) => {
      const id = { in: ids };
      const gone = await tx.shipment.findFirst({ where: { id, state: 'DISPATCHED' } });
      if (gone) refuse('CONFLICT', `"${gone.reference}" has already left.`, ['shipmentIds']);
      await tx.shipment.updateMany({ where: { id, cancelledAt: null }, data: { cancelledAt } });
      return tx.shipment.findMany({ where: { id }, orderBy: { id: 'asc' } });
    });
    await audit(work, { action: 'team.shipments_cancelled', subjectId: teamId, details: { shipmentIds } });
    return chunks.flat();
  });
}
