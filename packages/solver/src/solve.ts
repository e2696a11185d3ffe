import { runAuto } from './auto/run-auto.ts';
import { runHga } from './hga/run-hga.ts';
import { parseOptions, type Settings, type SolveOptions } from './options.ts';
import type { Algorithm, Plan, StopReason } from './plan/plan.ts';
import type { ProblemInput } from './problem/schema.ts';
import { beginRun } from './search/begin-run.ts';
import { type Findings, noPlan } from './search/describe-plan.ts';
import { Describer } from './search/describer.ts';
import type { Engine } from './search/engine.ts';
import { now } from './search/stop-criteria.ts';

const ENGINES: Record<Algorithm, Engine> = {
  auto: runAuto,
  hga: runHga,
};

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
  const describer = new Describer(
    run,
    onProgress && ((findings) => onProgress(sign(findings, standing.isProven ? 'proven' : 'stopped'))),
  );
  stop.onBreath = () => describer.keepUp();
  const { trace } = await ENGINES[algorithm](run);
  const stopReason = standing.isProven ? 'proven' : (stop.reason() ?? 'work');
  return sign({ ...describer.describe(), ...(trace && { trace }) }, stopReason);
}
