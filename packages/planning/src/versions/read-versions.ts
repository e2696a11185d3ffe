import {
  type Comment,
  type LeftLine,
  type Load,
  type LoadLine,
  type PlanVersion,
  type PlanVersionState,
  PREPARED,
  type Prisma,
  type Review,
} from '@loadwright/db';
import type { Session } from '../access/session.ts';
import { type Page, type PageRequest, pageOf } from '../lists/page.ts';
import { rememberedRows } from './remembered.ts';
import { type Change, changesSince } from './staleness.ts';
import { type VersionToday, versionToday } from './version-today.ts';

// These take the ids of records that the caller has already been allowed to read.

/** Newest first. */
export function listVersions(
  { db }: Session,
  scope: { planId: string } | { teamId: string },
  states: PlanVersionState[] | null | undefined,
  request: PageRequest,
): Page<PlanVersion> {
  const where = { ...scope, state: states ? { in: states } : undefined };
  const key = 'planId' in scope ? 'number' : 'id';
  return pageOf<PlanVersion, Prisma.PlanVersionWhereInput>(db.planVersion, where, [key, 'desc'], request);
}

export function findVersion({ db }: Session, planId: string, number: number): Promise<PlanVersion | null> {
  return db.planVersion.findUnique({ where: { planId_number: { planId, number } } });
}

export async function latestVersionsOf({ db }: Session, planIds: string[]): Promise<PlanVersion[]> {
  const latest = await db.$queryRaw<{ id: string }[]>`${PREPARED}
    SELECT DISTINCT ON (plan_id) id::text FROM plan_versions
    WHERE plan_id = ANY(${planIds}::uuid[]) ORDER BY plan_id, number DESC`;
  return db.planVersion.findMany({ where: { id: { in: latest.map(({ id }) => id) } } });
}

export function approvedVersionsOf({ db }: Session, planIds: string[]): Promise<PlanVersion[]> {
  return db.planVersion.findMany({ where: { planId: { in: planIds }, state: { in: ['APPROVED', 'DISPATCHED'] } } });
}

/** Newest first. */
export function submittedVersionsOf({ db }: Session, planIds: string[]): Promise<PlanVersion[]> {
  return db.planVersion.findMany({
    where: { planId: { in: planIds }, state: 'SUBMITTED' },
    orderBy: { number: 'desc' },
  });
}

export function versionsOfRuns({ db }: Session, runIds: string[]): Promise<PlanVersion[]> {
  return db.planVersion.findMany({ where: { runId: { in: runIds } } });
}

export function loadsOf({ db }: Session, versionIds: string[]): Promise<Load[]> {
  return rememberedRows('loads', versionIds, 'versionId', (ids) =>
    db.load.findMany({
      where: { versionId: { in: ids } },
      orderBy: [{ vehicleName: 'asc' }, { vehicleId: 'asc' }, { unit: 'asc' }],
    }),
  );
}

export function linesOf({ db }: Session, loadIds: string[]): Promise<LoadLine[]> {
  return rememberedRows('lines', loadIds, 'loadId', (ids) =>
    db.loadLine.findMany({ where: { loadId: { in: ids } }, orderBy: { shipmentId: 'asc' } }),
  );
}

export function leftLinesOf({ db }: Session, versionIds: string[]): Promise<LeftLine[]> {
  return rememberedRows('left lines', versionIds, 'versionId', (ids) =>
    db.leftLine.findMany({ where: { versionId: { in: ids } }, orderBy: { shipmentId: 'asc' } }),
  );
}

export function reviewsOf({ db }: Session, versionIds: string[]): Promise<Review[]> {
  return db.review.findMany({ where: { versionId: { in: versionIds } }, orderBy: { id: 'asc' } });
}

export function commentsOf({ db }: Session, versionIds: string[]): Promise<Comment[]> {
  return db.comment.findMany({ where: { versionId: { in: versionIds } }, orderBy: { id: 'asc' } });
}

/** How much better a plan could at most be, as a share of the larger of its objective and its bound. */
export function gapOf({ provenOptimal, goal, objective, bound }: PlanVersion): number | null {
  if (provenOptimal) return 0;
  if (bound === null) return null;
  const [low, high] = goal === 'FILL' ? [objective, bound] : [bound, objective];
  return high > low ? (high - low) / high : 0;
}

export async function problemOf({ db }: Session, { problemId }: { problemId: string }): Promise<unknown> {
  return (await db.frozenProblem.findUniqueOrThrow({ where: { id: problemId } })).document;
}

/** @deprecated Use `changesSince(versionToday(db, version))`. */
export function changesOf(
  { db }: Session,
  version: PlanVersion,
  today: VersionToday = versionToday(db, version),
): Promise<Change[]> {
  return changesSince(today);
}

/** Load over rated capacity; 0 without any. */
export function utilisation(load: Prisma.Decimal, capacity: Prisma.Decimal): number {
  return capacity.isZero() ? 0 : load.div(capacity).toNumber();
}
