import { runAuto } from './auto/run-auto.ts';
import { compile } from './compile/compile.ts';
import { EarlierPlan } from './compile/earlier-plan.ts';
import { runHga } from './hga/run-hga.ts';
import { parseOptions, type Settings, type SolveOptions } from './options.ts';
import type { Algorithm, Plan, StopReason } from './plan/plan.ts';
import { parseProblem } from './problem/parse-problem.ts';
import type { ProblemInput } from './problem/schema.ts';
import { describePlan, type Findings, noPlan } from './search/describe-plan.ts';
import type { Engine } from './search/engine.ts';
import { Random } from './search/random.ts';
import { Standing } from './search/standing.ts';
import { now, StopCriteria } from './search/stop-criteria.ts';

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
  const { algorithm, seed, timeLimitSeconds, workLimit, signal, startFrom, onProgress } = settings;
  const sign = (findings: Findings, stopReason: StopReason): Plan => ({
    ...findings,
    algorithm,
    seed,
    elapsedMs: Math.round(now() - startedAt),
    stopReason,
  });

  const readingBegan = now();
  const compiled = compile(parseProblem(input));
  if ('infeasibility' in compiled) return sign(noPlan(compiled.infeasibility), 'proven');
  const { model } = compiled;
  const standing = new Standing(model, startFrom && new EarlierPlan(model, startFrom.loads));
  const stop = new StopCriteria({ deadline: startedAt + timeLimitSeconds * 1000, workLimit, signal });
  // Describing a plan takes about as long as reading its problem.
  stop.reservedMs = now() - readingBegan;

  let reported = -1;
  let nextReport = 0;
  stop.onBreath = () => {
    const began = now();
    if (!onProgress || !standing.best || standing.revision === reported || began < nextReport) return;
    if (standing.isProven || stop.remainingMs() < stop.reservedMs) return;
    reported = standing.revision;
    onProgress(sign(describePlan(standing), 'stopped'));
    // Reports take at most a tenth of the time.
    nextReport = now() + Math.max(LEAST_MS_BETWEEN_REPORTS, 9 * (now() - began));
  };

  const { trace } = await ENGINES[algorithm]({ model, standing, stop, random: new Random(seed), settings });
  const stopReason = standing.isProven ? 'proven' : (stop.reason() ?? 'work');
  return sign({ ...describePlan(standing), ...(trace && { trace }) }, stopReason);
}
