import type { PlanVersion } from '@loadwright/db';
import type { Work } from '../access/act.ts';
import type { UserError } from '../access/refusal.ts';
import type { Session } from '../access/session.ts';
import { isoDate } from '../input/fields.ts';
import { type VersionToday, versionToday } from '../versions/version-today.ts';
import { moveTo } from './review-step.ts';

/** The version's pieces and departures that other plans hold, each naming those plans. */
export async function claimConflicts(today: VersionToday): Promise<UserError[]> {
  return [...(await takenShipments(today)), ...(await takenDepartures(today))];
}

/** @deprecated Use `claimConflicts(versionToday(db, version))`. */
export function claimConflictsOf(
  { db }: Session,
  version: PlanVersion,
  today: VersionToday = versionToday(db, version),
): Promise<UserError[]> {
  return claimConflicts(today);
}

/** Gives the version its pieces, in place of the plan's earlier versions. */
export async function allocate(work: Work, version: PlanVersion): Promise<void> {
  const { tx } = work;
  const earlier = await tx.planVersion.findMany({
    where: { planId: version.planId, number: { lt: version.number }, state: { in: ['SUBMITTED', 'APPROVED'] } },
  });
  for (const superseded of earlier) {
    await tx.allocation.deleteMany({ where: { versionId: superseded.id } });
    await moveTo(work, superseded, { state: 'SUPERSEDED' }, 'superseded');
  }
  await tx.$executeRaw`
    INSERT INTO allocations (version_id, shipment_id, pieces)
    SELECT version_id, shipment_id, sum(load_lines.pieces) FROM loads JOIN load_lines ON load_id = loads.id
    WHERE version_id = ${version.id}::uuid GROUP BY version_id, shipment_id`;
}

async function takenShipments({ tx, version: { id, planId }, shipments }: VersionToday): Promise<UserError[]> {
  if ((await shipments()).every(({ allocatedPieces }) => allocatedPieces === 0)) return [];
  const taken = await tx.$queryRaw<{ reference: string; plans: string }[]>`
    SELECT shipments.reference, string_agg(DISTINCT '"' || plans.name || '"', ', ') AS plans
    FROM (
      SELECT shipment_id, sum(load_lines.pieces) AS pieces FROM loads JOIN load_lines ON load_id = loads.id
      WHERE version_id = ${id}::uuid GROUP BY shipment_id
    ) AS wanted
    JOIN shipments ON shipments.id = wanted.shipment_id
    JOIN allocations ON allocations.shipment_id = wanted.shipment_id
    JOIN plan_versions ON plan_versions.id = allocations.version_id
    JOIN plans ON plans.id = plan_versions.plan_id AND plans.id <> ${planId}::uuid
    GROUP BY shipments.id, wanted.pieces
    HAVING sum(allocations.pieces) + wanted.pieces > shipments.pieces
    ORDER BY shipments.id`;
  return taken.map(({ reference, plans }) => ({
    code: 'CONFLICT',
    message: `Shipment "${reference}" is already approved in ${plans}. Solve this plan again, or revoke that approval.`,
  }));
}

async function takenDepartures(today: VersionToday): Promise<UserError[]> {
  const plan = await today.plan();
  return [...(await today.vehicles()).values()].flatMap(({ vehicle, units, free, takenBy }): UserError[] => {
    if (free === null || units <= free) return [];
    const need = `This version uses ${units} of "${vehicle.name}" on ${isoDate(plan.departureDate)}`;
    const left = `${free || 'none'} left after ${takenBy}`;
    return [{ code: 'CONFLICT', message: `${need}, with ${left}. Solve this plan again, or revoke that approval.` }];
  });
}
