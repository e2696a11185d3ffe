import { Prisma } from '@loadwright/db';
import { act, audit } from '../access/act.ts';
import { refuse } from '../access/refusal.ts';
import type { Session } from '../access/session.ts';
import { among, type BulkOutcome, updateWhere } from '../lists/selection.ts';
import { teamToday } from '../teams/team-today.ts';
import { firstOverbookedDay } from './overbooking.ts';
import { selectVehicles, type VehicleSelection } from './select-vehicles.ts';

/** None is archived while an approved plan uses one of them today or later. */
export function bulkArchiveVehicles(
  session: Session,
  teamId: string,
  selection: VehicleSelection,
): Promise<BulkOutcome> {
  return act(session, 'PLANNER', ['team', teamId], async (work) => {
    const { tx } = work;
    const ids = await selectVehicles(work, selection);
    const where = Prisma.sql`${among(ids)} AND archived_at IS NULL`;
    const vehicleIds = await updateWhere(tx, 'vehicles', Prisma.sql`archived_at = now()`, where);
    const day = await firstOverbookedDay(tx, teamId, vehicleIds, await teamToday(tx, teamId));
    if (day) {
      const held = `Approved plans (${day.plans}) use "${day.vehicle}" on ${day.date}.`;
      refuse('CONFLICT', `${held} Plan that day again without it, or revoke the approval, first.`);
    }
    if (vehicleIds.length > 0)
      await audit(work, { action: 'team.vehicles_archived', subjectId: teamId, details: { vehicleIds } });
    return { selectedCount: ids.length, changedCount: vehicleIds.length };
  });
}
