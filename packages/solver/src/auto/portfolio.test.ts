import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { judgePlan } from '../../test-support/judge-plan.ts';
import { mixedProblem } from '../../test-support/mixed-problems.ts';
import { smallProblems } from '../../test-support/small-problems.ts';
import { parseOptions } from '../options.ts';
import { beginRun } from '../search/begin-run.ts';
import { describePlan } from '../search/describe-plan.ts';
import { now } from '../search/stop-criteria.ts';
import { firstPacking } from './construct/first-packings.ts';
import { exhaust } from './exact/exhaust.ts';
import { cutCost } from './overload/cut-cost.ts';
import { loadMore } from './overload/load-more.ts';
import { workPatterns } from './patterns/work-patterns.ts';
import { refillUnits } from './refill/anneal.ts';
import { fillSingleUnit } from './refill/single-unit.ts';
import { schedule } from './schedule.ts';

// On small problems the exhaustive search ends a run before the others have done much, so here each runs alone.
const PARTS = {
  exhaustion: { workLimit: 100_000, tasks: (run) => [exhaust(run, run.standing.ranking.stages)] },
  patterns: { workLimit: 200_000, tasks: (run) => [workPatterns(run)] },
  overload: { workLimit: 400, tasks: (run) => [loadMore(run), cutCost(run, true)] },
  refills: { workLimit: 400, tasks: (run) => [fillSingleUnit(run), refillUnits(run)] },
};

async function runAlone(part, problem) {
  const { tasks, workLimit } = PARTS[part];
  const run = beginRun(now(), problem, parseOptions({ workLimit }));
  if ('infeasibility' in run) return undefined;
  Array.from(firstPacking(run));
  const turns = tasks(run).map((task) => ({ task, share: () => 1 }));
  await schedule(run, turns, () => run.standing.isProven);
  return run.standing;
}

describe.each(['fill', 'cost'] as const)('against brute force, for the %s goal', (goal) => {
  test.each(['patterns', 'overload', 'refills'])('%s alone break no rule and claim nothing false', async (part) => {
    await fc.assert(
      fc.asyncProperty(smallProblems(goal), async (problem) => {
        const standing = await runAlone(part, problem);
        if (!standing) return;
        expect(judgePlan(problem, describePlan(standing))).toEqual([]);
        if (part === 'patterns') expect(standing.isProven).toBe(true);
      }),
      { seed: 3, numRuns: 250 },
    );
  });
});

test('beyond the reach of brute force, the two exact methods prove the same', async () => {
  let compared = 0;
  for (let seed = 1; seed <= 80; seed++) {
    const problem = mixedProblem(seed, 10);
    const [first, second] = [await runAlone('exhaustion', problem), await runAlone('patterns', problem)];
    if (!first?.isProven || !second?.isProven) continue;
    compared++;
    expect(first.isInfeasible, `seed ${seed}`).toBe(second.isInfeasible);
    if (first.best)
      expect(first.ranking.compare(first.score, second.score, first.ranking.stages), `seed ${seed}`).toBe(0);
  }
  expect(compared).toBeGreaterThan(60);
});
