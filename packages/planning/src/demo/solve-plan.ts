import type { Plan, PlanVersion } from '@loadwright/db';
import { solve } from '@loadwright/solver';
import { audit, type Work } from '../access/act.ts';
import { composeProblem } from '../runs/compose-problem.ts';
import { freeze } from '../runs/frozen-problem.ts';
import type { RunSettings } from '../runs/queue-run.ts';
import { storeVersion } from '../versions/store-version.ts';
import type { StoryClock } from './backdating.ts';

/** In steps, so that a slow machine gets the same plans. It ends a search before that would load HiGHS. */
const WORK_LIMIT = 2800;
const SETTINGS: RunSettings = { algorithm: 'auto', timeLimitSeconds: 10, seed: 1, goalChosen: false };

/**
 * What `startRun` and a worker do between them, without the queue. It solves on this thread, since starting one takes
 * longer than these small searches, which let other requests in every 10 ms.
 */
export async function solvePlan(work: Work, clock: StoryClock, plan: Plan): Promise<PlanVersion> {
  const { tx, teamId, userId: startedById } = work;
  const planId = plan.id;
  const problem = await composeProblem(tx, plan, { weightShare: 0.5 });
  const solution = await solve(problem, { seed: SETTINGS.seed, workLimit: WORK_LIMIT });
  const { elapsedMs, objective, bound, stopReason } = solution;
  const goal = problem.goal === 'cost' ? 'COST' : 'FILL';
  const problemId = await freeze(work, problem);
  const startedAt = clock.now;
  const { id: runId } = await tx.run.create({
    data: {
      ...{ teamId, planId, problemId, startedById, goal, weightShare: problem.weightShare, settings: { ...SETTINGS } },
      ...{ state: 'SUCCEEDED', attempt: 1, stopReason, elapsedMs, progress: [{ elapsedMs, objective, bound }] },
      ...{ createdAt: startedAt, startedAt, finishedAt: new Date(startedAt.getTime() + elapsedMs) },
    },
    select: { id: true },
  });
  await audit(work, { action: 'run.started', subjectId: runId, planId, details: { goal, ...SETTINGS } });
  clock.pass(elapsedMs / 60_000);
  return storeVersion(work, problem, solution, { planId, problemId, origin: 'RUN', runId, parentId: null });
}
