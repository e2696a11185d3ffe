import type { EarlierPlan } from '../compile/earlier-plan.ts';
import type { Run } from '../search/engine.ts';
import { bundledTurns } from './bundles/bundled-turns.ts';
import { variedPackings } from './construct/first-packings.ts';
import { exhaust } from './exact/exhaust.ts';
import { cutCost } from './overload/cut-cost.ts';
import { hasMoves, keepInPlace } from './overload/keep-in-place.ts';
import { loadMore } from './overload/load-more.ts';
import { workPatterns } from './patterns/work-patterns.ts';
import { refillUnits } from './refill/anneal.ts';
import { refillFewUnits } from './refill/refill-few-units.ts';
import type { Turn } from './schedule.ts';

/** Further threads lean to the patterns or away from them, so that they do not all repeat the first. */
const LEANINGS = [1, 10, 0.1];

/** The searches and proofs, and their shares of the work. `stream` is the number of the thread, from 0. */
export function portfolio(run: Run, stream = 0): Turn[] {
  return [...searches(run, stream), ...bundledTurns(run, (coarse) => searches(coarse, stream))];
}

function searches(run: Run, stream: number): Turn[] {
  const { standing, model } = run;
  const { earlier, ranking } = standing;
  const isAtCost = (): boolean => standing.stage?.isCost === true;
  const isAtLevel = (): boolean => standing.best !== undefined && !isAtCost();
  const leaning = LEANINGS[stream % LEANINGS.length];
  return [
    { task: variedPackings(run), share: () => (earlier ? 0.02 : 1) },
    { task: cutCost(run), share: () => (isAtCost() ? 2 : isAtLevel() && model.goal === 'cost' ? 0.1 : 0) },
    { task: loadMore(run), share: () => (isAtCost() ? 0 : 1) },
    { task: refillUnits(run), share: () => (isAtLevel() ? 3 : 0) },
    { task: exhaust(run, ranking.stages), share: () => 0.3 },
    { task: workPatterns(run), share: () => 4 * leaning },
    ...(earlier ? restorers(run, earlier, 1.5) : []),
  ];
}

/** The searches for a packing as good as the best that moves fewer shipments. */
export function restorers(run: Run, earlier: EarlierPlan, share: number): Turn[] {
  const { standing, model } = run;
  const leavesFill = (): boolean => standing.score.some((loss, level) => level < model.levels && loss > 0);
  return [
    { task: keepInPlace(run, earlier), share: () => (hasMoves(standing) ? share : 0) },
    { task: refillFewUnits(run, earlier), share: () => (hasMoves(standing) && leavesFill() ? share : 0) },
  ];
}
