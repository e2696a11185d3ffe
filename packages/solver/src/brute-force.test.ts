import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { judgePlan } from '../test-support/judge-plan.ts';
import { smallProblems } from '../test-support/small-problems.ts';
import { solve } from './index.ts';

describe.each(['fill', 'cost'] as const)('small problems that mix every rule, for the %s goal', (goal) => {
  test('get the answer that brute force gets, proven', async () => {
    await fc.assert(
      fc.asyncProperty(smallProblems(goal), async (problem) => {
        const plan = await solve(problem, { timeLimitSeconds: 60 });
        expect(judgePlan(problem, plan)).toEqual([]);
        expect(['optimal', 'infeasible']).toContain(plan.status);
      }),
      { seed: 1, numRuns: 400 },
    );
  });

  test('get no false claim when the search is cut short', async () => {
    await fc.assert(
      fc.asyncProperty(smallProblems(goal), fc.constantFrom(1, 10, 100, 1000), async (problem, workLimit) => {
        expect(judgePlan(problem, await solve(problem, { workLimit }))).toEqual([]);
      }),
      { seed: 2, numRuns: 300 },
    );
  });

  test('get the same answer from the plan of another problem as their start', async () => {
    await fc.assert(
      fc.asyncProperty(smallProblems(goal), smallProblems(goal), async (problem, other) => {
        const plan = await solve(problem, { timeLimitSeconds: 60, startFrom: await solve(other, { workLimit: 1 }) });
        expect(judgePlan(problem, plan)).toEqual([]);
        expect(['optimal', 'infeasible']).toContain(plan.status);
      }),
      { seed: 3, numRuns: 200 },
    );
  });
});
