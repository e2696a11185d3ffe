import type { Run } from '@loadwright/db';
import type { Algorithm, Problem } from '@loadwright/solver/browser';
import { audit, type Work } from '../access/act.ts';
import { freeze } from './frozen-problem.ts';
import { wakeWorkers } from './queue.ts';

export type Alternative = 'FULLEST' | 'CHEAPEST' | 'ONE_FEWER' | 'PAPER';

export interface RunSettings {
  algorithm: Algorithm;
  timeLimitSeconds: number;
  seed: number;
  /** False when the goal was left to the default. */
  goalChosen: boolean;
  /** Whatever of the version that it starts from can stay where it is, stays. */
  keepLoads?: boolean;
  alternative?: Alternative;
  /** The units to use of each of the problem's vehicles, when that is fewer than it offers. */
  counts?: number[];
  /** The same for the alternatives that were asked for together. */
  alternativeSetId?: string;
}

export const settingsOf = ({ settings }: Run): RunSettings => settings as object as RunSettings;

interface Request {
  planId: string;
  problem: Problem;
  settings: RunSettings;
  startFromVersionId?: string;
}

/** Freezes a problem and queues its solve. */
export async function queueRun(work: Work, { planId, problem, settings, startFromVersionId }: Request): Promise<Run> {
  const { tx, teamId, userId } = work;
  const goal = problem.goal === 'cost' ? 'COST' : 'FILL';
  const run = await tx.run.create({
    data: {
      teamId,
      planId,
      problemId: await freeze(work, problem),
      startedById: userId,
      startFromVersionId,
      goal,
      weightShare: problem.weightShare,
      settings: { ...settings },
    },
  });
  await wakeWorkers(tx);
  await audit(work, {
    action: 'run.started',
    subjectId: run.id,
    planId,
    details: { goal, ...settings, counts: undefined },
  });
  return run;
}
