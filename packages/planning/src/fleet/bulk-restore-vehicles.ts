import { Prisma } from '@loadwright/db';
import { act, audit } from '../access/act.ts';
import type { Session } from '../access/session.ts';
import { among, type BulkOutcome, updateWhere } from '../lists/selection.ts';
import { selectVehicles, type VehicleSelection } from './select-vehicles.ts';

/** Brings archived vehicles back into the fleet, as they were. */
export function bulkRestoreVehicles(
  session: Session,
  teamId: string,
  selection: VehicleSelection,
): Promise<BulkOutcome> {
  return act(session, 'PLANNER', ['team', teamId], async (work) => {
    const ids = await selectVehicles(work, selection);
    const where = Prisma.sql`${among(ids)} AND archived_at IS NOT NULL`;
    const vehicleIds = await updateWhere(work.tx, 'vehicles', Prisma.sql`archived_at = NULL`, where);
    if (vehicleIds.length > 0)
      await audit(work, { action: 'team.vehicles_restored', subjectId: teamId, details: { vehicleIds } });
    return { selectedCount: ids.length, changedCount: vehicleIds.length };
  });
}
