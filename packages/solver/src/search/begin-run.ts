import { compile } from '../compile/compile.ts';
import { EarlierPlan } from '../compile/earlier-plan.ts';
import type { Settings } from '../options.ts';
import type { Infeasibility } from '../plan/plan.ts';
import { parseProblem } from '../problem/parse-problem.ts';
import type { Run } from './engine.ts';
import { Random } from './random.ts';
import { Standing } from './standing.ts';
import { now, StopCriteria } from './stop-criteria.ts';

/** Reads and compiles a problem. Its time limit counts from `startedAt`. */
export function beginRun(
  startedAt: number,
  input: unknown,
  settings: Settings,
  stream = 0,
): Run | { infeasibility: Infeasibility } {
  const { seed, timeLimitSeconds, workLimit, signal, startFrom } = settings;
  const readingBegan = now();
  const compiled = compile(parseProblem(input));
  if ('infeasibility' in compiled) return compiled;
  const { model } = compiled;
  const standing = new Standing(model, startFrom && new EarlierPlan(model, startFrom.loads));
  const stop = new StopCriteria({ deadline: startedAt + timeLimitSeconds * 1000, workLimit, signal });
  // Describing a plan takes about as long as reading its problem.
  stop.reservedMs = now() - readingBegan;
  return { model, standing, stop, random: new Random(seed, stream), settings };
}
