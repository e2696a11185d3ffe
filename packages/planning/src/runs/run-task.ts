import type { Database } from '@loadwright/db';
import type { Problem } from '@loadwright/solver/browser';
import { loadsInTermsOf } from '../versions/loads-in-terms-of.ts';
import type { Claim } from './claim-run.ts';
import { idsByRecord, thaw } from './frozen-problem.ts';
import { type RunSettings, settingsOf } from './queue-run.ts';
import type { EarlierPlan } from './replan/replan.ts';

export interface RunTask {
  problem: Problem;
  settings: RunSettings;
  /** The version that it starts from. */
  earlier?: EarlierPlan;
}

/** What a worker needs to solve a run. */
export async function taskOf(db: Database, { runId }: Claim): Promise<RunTask> {
  const run = await db.run.findUniqueOrThrow({ where: { id: runId }, include: { problem: true } });
  const problem = thaw(run.problem);
  const versionId = run.startFromVersionId;
  return {
    problem,
    settings: settingsOf(run),
    earlier: versionId ? await earlierPlan(db, problem, versionId) : undefined,
  };
}

async function earlierPlan(db: Database, problem: Problem, versionId: string): Promise<EarlierPlan> {
  const { shipments } = idsByRecord(problem);
  const left = await db.leftLine.findMany({
    where: { versionId, shipment: { loadLines: { none: { load: { versionId } } } } },
    select: { shipmentId: true },
  });
  const leftBehind = new Set(left.flatMap(({ shipmentId }) => shipments.get(shipmentId) ?? []));
  return { loads: await loadsInTermsOf(problem, db, versionId), leftBehind };
}
