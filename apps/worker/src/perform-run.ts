import {
  type Claim,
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
import { SolveBreakdown } from './solve-breakdown.ts';
import type { SolveProcesses } from './solve-processes.ts';
import { throughOutages } from './through-outages.ts';

export interface Workshop {
  db: Database;
  processes: SolveProcesses;
  log: Logger;
}

export interface RunUnderWay {
  /** It never rejects. */
  ended: Promise<void>;
  /** Lets it finish if its time is nearly up, and otherwise hands it back to the queue. */
  drain(): Promise<void>;
}

/** A run with less time left than this gets `DRAIN_MS` to finish. */
const NEARLY_UP_MS = 5000;
const DRAIN_MS = 7000;

/** Solves one run. Whatever goes wrong fails that run, and nothing else. */
export function performRun({ db, processes, log }: Workshop, claim: Claim): RunUnderWay {
  const [stopping, abandoning] = [new AbortController(), new AbortController()];
  const abandon = (): void => abandoning.abort();
  const heartbeat = new Heartbeat(db, claim, { stop: () => stopping.abort(), abandon }, log);
  const patiently = <Result>(step: () => Promise<Result>): Promise<Result> =>
    throughOutages(db, abandoning.signal, step);
  let dueAt = Infinity;
  let draining = false;

  async function solveAndStore(): Promise<void> {
    const task = await patiently(() => taskOf(db, claim));
    dueAt = performance.now() + task.settings.timeLimitSeconds * 1000;
    const solution = await solveTask(
      task,
      stopping.signal,
      (plan) => heartbeat.record(plan),
      (problem, options) => processes.solve(problem, options, abandoning.signal),
    );
    heartbeat.record(solution);
    await patiently(() => finishRun(db, claim, task.problem, solution, heartbeat.progress));
  }

  function settle(error: unknown): Promise<void> {
    // The planner asked for the whole time, so a search that was cut short starts again. A lapsed claim frees nothing.
    // The signal that stops a worker can also end a solve's process that has only just started.
    if (abandoning.signal.aborted || draining) return releaseRun(db, claim);
    if (!(error instanceof ProblemError)) log.error({ err: error, ...claim }, 'A run failed');
    return patiently(() => failRun(db, claim, failureOf(error)));
  }

  const ended = solveAndStore()
    .catch(settle)
    .catch((err) => log.warn({ err, ...claim }, 'Could not store how a run ended, so it will be taken up again'))
    .finally(heartbeat.stop);

  return {
    ended,
    async drain(): Promise<void> {
      draining = true;
      const nearlyDone = stopping.signal.aborted || dueAt - performance.now() < NEARLY_UP_MS;
      const deadline = setTimeout(abandon, nearlyDone ? DRAIN_MS : 0);
      await ended;
      clearTimeout(deadline);
    },
  };
}

function failureOf(error: unknown): RunFailure {
  if (error instanceof ProblemError) return { code: 'REFUSED', message: `${error.message}.` };
  const unexplained = 'The solver broke down. Try again; the server’s log has the cause.';
  return { code: 'CRASHED', message: error instanceof SolveBreakdown ? error.message : unexplained };
}
