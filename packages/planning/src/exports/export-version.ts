import type { PlanVersion, PlanVersionState, ReviewDecision, UnitSystem } from '@loadwright/db';
import type { Algorithm } from '@loadwright/solver/browser';
import type { Session } from '../access/session.ts';
import { isoDate } from '../input/fields.ts';
import { settingsOf } from '../runs/queue-run.ts';
import {
  type ExportedLeftLine,
  type ExportedLoad,
  type ExportedLoadLine,
  exportedLeftLines,
  exportedLoadLines,
  exportedLoads,
} from './version-rows.ts';

/** A version with all that its files say, as plain values. */
export interface ExportedVersion {
  team: { name: string; unitSystem: UnitSystem; timeZone: string; currency: string };
  planName: string;
  departureDate: string;
  number: number;
  state: PlanVersionState;
  author: string;
  createdAt: Date;
  note: string | null;
  /** Of its latest submission, oldest first. A draft has none. */
  reviews: { decision: ReviewDecision; reviewer: string; comment: string | null; createdAt: Date }[];
  /** Null when it was edited by hand or restored. */
  run: { algorithm: Algorithm; seed: number; elapsedMs: number | null; stopReason: string | null } | null;
  loads: ExportedLoad[];
  /** In the order of their loads. */
  lines: ExportedLoadLine[];
  left: ExportedLeftLine[];
}

// These take a version that the caller has already been allowed to read.

export function exportVersion({ db }: Session, { id }: PlanVersion): Promise<ExportedVersion> {
  return db.$transaction(
    async (tx) => {
      const version = await tx.planVersion.findUniqueOrThrow({ where: { id } });
      const { teamId, planId, authorId, runId, number, state, submission, createdAt, note } = version;
      const { name, unitSystem, timeZone, currency } = await tx.team.findUniqueOrThrow({ where: { id: teamId } });
      const plan = await tx.plan.findUniqueOrThrow({ where: { id: planId } });
      const author = await tx.user.findUniqueOrThrow({ where: { id: authorId } });
      const run = runId === null ? null : await tx.run.findUniqueOrThrow({ where: { id: runId } });
      const reviews = await tx.review.findMany({
        where: { versionId: id, submission },
        include: { reviewer: { select: { name: true } } },
        orderBy: { id: 'asc' },
      });
      return {
        team: { name, unitSystem, timeZone, currency },
        planName: plan.name,
        departureDate: isoDate(plan.departureDate),
        number,
        state,
        author: author.name,
        createdAt,
        note,
        reviews: (state === 'DRAFT' ? [] : reviews).map(({ decision, reviewer, comment, createdAt }) => ({
          decision,
          reviewer: reviewer.name,
          comment,
          createdAt,
        })),
        run: run && {
          algorithm: settingsOf(run).algorithm,
          seed: settingsOf(run).seed,
          elapsedMs: run.elapsedMs,
          stopReason: run.stopReason,
        },
        loads: await exportedLoads(tx, version),
        lines: await exportedLoadLines(tx, version),
        left: await exportedLeftLines(tx, version),
      };
    },
    // So that its state and its approvers are those of one moment.
    { isolationLevel: 'RepeatableRead' },
  );
}

/** Its problem as the text of a file. */
export async function exportProblem(
  { db }: Session,
  version: PlanVersion,
): Promise<{ planName: string; json: string }> {
  const [problem] = await db.$queryRaw<{ planName: string; json: string }[]>`
    SELECT plans.name AS "planName", jsonb_pretty(document) AS json FROM plans, frozen_problems
    WHERE plans.id = ${version.planId}::uuid AND frozen_problems.id = ${version.problemId}::uuid`;
  return problem;
}
