import { runAuto } from './auto/run-auto.ts';
import { runHga } from './hga/run-hga.ts';
import { parseOptions, type Settings, type SolveOptions } from './options.ts';
import type { Algorithm, Plan, StopReason } from './plan/plan.ts';
import type { ProblemInput } from './problem/schema.ts';
import { beginRun } from './search/begin-run.ts';
import { describePlan, type Findings, noPlan } from './search/describe-plan.ts';
import type { Engine } from './search/engine.ts';
import { now } from './search/stop-criteria.ts';

const ENGINES: Record<Algorithm, Engine> = {
  auto: runAuto,
  hga: runHga,
};

const LEAST_MS_BETWEEN_REPORTS = 100;

/**
 * Finds the best plan that it can within its limits, on the calling thread.
 * Throws a `ProblemError` when the problem or the options cannot be accepted.
 */
export async function solve(problem: ProblemInput, options?: SolveOptions): Promise<Plan> {
  return solveSince(now(), problem, parseOptions(options));
}

/** `solve`, with its time limit counted from `startedAt`. */
export async function solveSince(startedAt: number, input: unknown, settings: Settings): Promise<Plan> {
  const { algorithm, seed, onProgress } = settings;
  const sign = (findings: Findings, stopReason: StopReason): Plan => ({
    ...findings,
    algorithm,
    seed,
    elapsedMs: Math.round(now() - startedAt),
    stopReason,
  });

  const run = beginRun(startedAt, input, settings);
  if ('infeasibility' in run) return sign(noPlan(run.infeasibility), 'proven');
  const { standing, stop } = run;

  let reported = -1;
  let nextReport = 0;
  stop.onBreath = () => {
    const began = now();
    if (!onProgress || !standing.best || standing.revision === reported || began < nextReport) return;
    if (stop.remainingMs() < stop.reservedMs) return;
    reported = standing.revision;
    onProgress(sign(describePlan(standing), standing.isProven ? 'proven' : 'stopped'));
    // Reports take at most a tenth of the time.
    nextReport = now() + Math.max(LEAST_MS_BETWEEN_REPORTS, 9 * (now() - began));
  };

  const { trace } = await ENGINES[algorithm](run);
  const stopReason = standing.isProven ? 'proven' : (stop.reason() ?? 'work');
  return sign({ ...describePlan(standing), ...(trace && { trace }) }, stopReason);
}
