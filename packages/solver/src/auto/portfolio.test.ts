import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { judgePlan } from '../../test-support/judge-plan.ts';
import { smallProblems } from '../../test-support/small-problems.ts';
import { parseOptions } from '../options.ts';
import { beginRun } from '../search/begin-run.ts';
import { describePlan } from '../search/describe-plan.ts';
import { now } from '../search/stop-criteria.ts';
import { complete } from './construct/complete.ts';
import { firstPacking } from './construct/first-packings.ts';
import { cutCost } from './overload/cut-cost.ts';
import { loadMore } from './overload/load-more.ts';
import { workPatterns } from './patterns/work-patterns.ts';
import { refillUnits } from './refill/anneal.ts';
import { fillSingleUnit } from './refill/single-unit.ts';
import { schedule } from './schedule.ts';

// On small problems the exhaustive search ends a run before the others have done much, so here each runs without it.
const PARTS = {
  'the patterns': { workLimit: 200_000, tasks: (run) => [firstPacking(run), workPatterns(run)] },
  'the overload search': { workLimit: 300, tasks: (run) => [loadMore(run), cutCost(run, true)] },
  'the refills': { workLimit: 300, tasks: (run) => [firstPacking(run), fillSingleUnit(run), refillUnits(run)] },
};

describe.each(['fill', 'cost'] as const)('for the %s goal', (goal) => {
  test.each(Object.keys(PARTS))('%s alone break no rule and claim nothing false', async (name) => {
    const { tasks, workLimit } = PARTS[name];
    await fc.assert(
      fc.asyncProperty(smallProblems(goal), async (problem) => {
        const run = beginRun(now(), problem, parseOptions({ workLimit }));
        if ('infeasibility' in run) return;
        const { model, standing } = run;
        const turns = tasks(run).map((task) => ({ task, share: () => 1 }));
        await schedule(run, turns, () => standing.isProven);
        if (standing.best) standing.offer(complete(model, standing.best, Infinity).packing);
        expect(judgePlan(problem, describePlan(standing))).toEqual([]);
        if (name === 'the patterns') expect(standing.isProven).toBe(true);
      }),
      { seed: 3, numRuns: 200 },
    );
  });
});
