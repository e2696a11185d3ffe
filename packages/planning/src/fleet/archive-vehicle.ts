import type { Vehicle } from '@loadwright/db';
import { act, audit } from '../access/act.ts';
import { refuse } from '../access/refusal.ts';
import type { Session } from '../access/session.ts';
import { requireEnoughDepartures } from './departures.ts';

/** It offers no more departures. Its loads stay in the history, and versions that use it go stale. */
export function archiveVehicle(session: Session, id: string): Promise<Vehicle> {
  return act(session, 'PLANNER', ['vehicle', id], async (work) => {
    const { name, archivedAt } = await work.tx.vehicle.findUniqueOrThrow({ where: { id } });
    if (archivedAt) refuse('CONFLICT', `"${name}" is already archived.`);
    await audit(work, { action: 'vehicle.archived', subjectId: id, details: { name } });
    const vehicle = await work.tx.vehicle.update({ where: { id }, data: { archivedAt: new Date() } });
    await requireEnoughDepartures(work.tx, vehicle);
    return vehicle;
  });
}
