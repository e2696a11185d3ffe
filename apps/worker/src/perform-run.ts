import {
  type Claim,
  claimRun,
  type Database,
  failRun,
  finishRun,
  type RunFailure,
  releaseRun,
  solveTask,
  taskOf,
} from '@loadwright/planning';
import { ProblemError } from '@loadwright/solver';
import type { Logger } from 'pino';
import { Heartbeat } from './heartbeat.ts';

/** Solves one run on a thread of its own. Whatever goes wrong fails that run, and nothing else. */
export async function performRun(db: Database, runId: string, shutdown: AbortSignal, log: Logger): Promise<void> {
  const claim = await claimRun(db, runId);
  if (!claim) return;
  try {
    await solveAndStore(db, claim, shutdown, log);
  } catch (error) {
    if (!(error instanceof ProblemError)) log.error({ err: error, runId }, 'A run failed');
    await failRun(db, claim, failureOf(error));
  }
}

async function solveAndStore(db: Database, claim: Claim, shutdown: AbortSignal, log: Logger): Promise<void> {
  const heartbeat = new Heartbeat(db, claim, log);
  try {
    const task = await taskOf(db, claim);
    const signal = AbortSignal.any([shutdown, heartbeat.signal]);
    const solution = await solveTask(task, signal, (plan) => heartbeat.record(plan));
    // The planner asked for the whole time, so a search that the shutdown cut short starts again later.
    if (solution.stopReason === 'stopped' && !heartbeat.signal.aborted) return await releaseRun(db, claim);
    heartbeat.record(solution);
    await finishRun(db, claim, task.problem, solution, heartbeat.progress);
  } finally {
    await heartbeat.stop();
  }
}

function failureOf(error: unknown): RunFailure {
  if (error instanceof ProblemError) return { code: 'REFUSED', message: `${error.message}.` };
  const message =
    (error as NodeJS.ErrnoException).code === 'ERR_WORKER_OUT_OF_MEMORY'
      ? 'The solver ran out of memory. Plan fewer shipments at once.'
      : 'The solver broke down. Try again; the server’s log has the cause.';
  return { code: 'CRASHED', message };
}
