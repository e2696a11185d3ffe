import type { Plan, PlanPin, PlanVersionState, Prisma, Run, Team } from '@loadwright/db';
import type { Session } from '../access/session.ts';
import { containing } from '../lists/containing.ts';
import { type Direction, type Page, type PageRequest, pageOf } from '../lists/page.ts';
import { fleetOf, type PlanFleetEntry } from './plan-fleet.ts';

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

export function vehiclesOfPlan({ db }: Session, plan: Plan): Promise<PlanFleetEntry[]> {
  return fleetOf(db, plan);
}

export function pinsOfPlan({ db }: Session, { id }: Plan): Promise<PlanPin[]> {
  return db.planPin.findMany({
    where: { planId: id },
    orderBy: [{ vehicleId: 'asc' }, { unit: 'asc' }, { shipmentId: 'asc' }],
  });
}

/** Newest first. */
export function listRuns({ db }: Session, { id }: Plan, request: PageRequest): Page<Run> {
  return pageOf<Run, Prisma.RunWhereInput>(db.run, { planId: id }, ['id', 'desc'], request);
}

/** Its shipments that are cancelled, or of which other plans hold some or all pieces. */
export function countUnavailableShipments({ db }: Session, { id: planId }: Plan): Promise<number> {
  const heldElsewhere = { allocations: { some: { version: { planId: { not: planId } } } } };
  return db.shipment.count({ where: { plans: { some: { planId } }, OR: [{ state: 'CANCELLED' }, heldElsewhere] } });
}
