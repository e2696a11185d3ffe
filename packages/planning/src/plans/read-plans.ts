import type { Plan, PlanPin, PlanVersionState, Prisma, Run, Team } from '@loadwright/db';
import { type RecordSource, recordsIn } from '../access/record-source.ts';
import type { Session } from '../access/session.ts';
import { containing } from '../lists/containing.ts';
import { type Direction, type Page, type PageRequest, pageOf } from '../lists/page.ts';
import { fleetsOf, type PlanFleetEntry } from './plan-fleet.ts';

export interface PlanFilter {
  search?: string | null;
  /** Plans with a version in one of these states. */
  versionStates?: PlanVersionState[] | null;
}

export type PlanSortKey = 'id' | 'name' | 'departureDate';

export function listPlans(
  { db }: Session,
  { id }: Team,
  { search, versionStates }: PlanFilter,
  order: [PlanSortKey, Direction],
  request: PageRequest,
): Page<Plan> {
  const where: Prisma.PlanWhereInput = {
    teamId: id,
    name: search ? containing(search) : undefined,
    versions: versionStates ? { some: { state: { in: versionStates } } } : undefined,
  };
  return pageOf<Plan, Prisma.PlanWhereInput>(db.plan, where, order, request);
}

export async function vehiclesOfPlans(
  { db }: Session,
  planIds: string[],
  source: RecordSource = recordsIn(db),
): Promise<PlanFleetEntry[]> {
  return fleetsOf(db, await source.getAll('Plan', planIds));
}

export function pinsOfPlans({ db }: Session, planIds: string[]): Promise<PlanPin[]> {
  return db.planPin.findMany({
    where: { planId: { in: planIds } },
    orderBy: [{ vehicleId: 'asc' }, { unit: 'asc' }, { shipmentId: 'asc' }],
  });
}

/** Newest first. */
export function listRuns({ db }: Session, { id }: Plan, request: PageRequest): Page<Run> {
  return pageOf<Run, Prisma.RunWhereInput>(db.run, { planId: id }, ['id', 'desc'], request);
}

/** Their shipments that are cancelled, or of which other plans hold some or all pieces. A plan with none has no row. */
export function countUnavailableShipments(
  { db }: Session,
  planIds: string[],
): Promise<{ planId: string; count: number }[]> {
  return db.$queryRaw`
    SELECT chosen.plan_id::text AS "planId", count(*)::int
    FROM plan_shipments AS chosen
    -- Each OFFSET keeps PostgreSQL to a lookup a line, where it would read the team's whole table for a small plan.
    WHERE chosen.plan_id = ANY(${planIds}::uuid[]) AND EXISTS (
      SELECT FROM shipments WHERE id = chosen.shipment_id AND (state = 'CANCELLED' OR allocated_pieces > 0 AND EXISTS (
        SELECT FROM allocations WHERE shipment_id = shipments.id
          AND (SELECT plan_id FROM plan_versions WHERE id = version_id) <> chosen.plan_id OFFSET 0
      )) OFFSET 0
    )
    GROUP BY 1`;
}
