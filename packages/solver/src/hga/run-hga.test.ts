import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bruteForce, compareLevels, outcomeOf } from '../../test-support/brute-force.ts';
import { paperCase, sketch } from '../../test-support/examples.ts';
import { judgePlan } from '../../test-support/judge-plan.ts';
import { unitsOf } from '../../test-support/rules.ts';
import { smallProblems } from '../../test-support/small-problems.ts';
import { solve } from '../index.ts';

/** A work limit in place of the time limit, so that a slow machine gives the same plans. */
const hga = (problem, parameters = {}, options = {}) =>
  solve(problem, { algorithm: 'hga', workLimit: 1e12, hga: parameters, ...options });

test("its mean over 100 seeds on the paper's case is at least the paper's", async () => {
  let total = 0;
  for (let seed = 1; seed <= 100; seed++) total += (await hga(paperCase(), {}, { seed })).objective;
  expect(total / 100).toBeGreaterThanOrEqual(0.99935);
});

test('on small problems that mix every rule it makes no false claim, and nearly always finds the best plan', async () => {
  let missed = 0;
  await fc.assert(
    fc.asyncProperty(smallProblems('fill'), async (problem) => {
      const plan = await hga(problem, { generations: 20 });
      expect(judgePlan(problem, plan)).toEqual([]);
      const own = plan.objective !== null && outcomeOf(problem, unitsOf(problem, plan.loads));
      if (bruteForce(problem).some((other) => !own || compareLevels(other, own) > 0)) missed++;
    }),
    { seed: 3, numRuns: 500 },
  );
  expect(missed).toBeLessThanOrEqual(5);
});

test('it makes no false claim when cut short', async () => {
  await fc.assert(
    fc.asyncProperty(smallProblems('fill'), fc.constantFrom(1, 30), async (problem, workLimit) => {
      expect(judgePlan(problem, await hga(problem, {}, { workLimit }))).toEqual([]);
    }),
    { seed: 4, numRuns: 300 },
  );
});

test('the trace has every generation, a falling temperature and a best that never falls', async () => {
  const { trace, objective, stopReason } = await hga(paperCase(), { generations: 3, coolingRate: 0.5 });
  expect(trace.map(({ generation }) => generation)).toEqual([0, 1, 2, 3]);
  expect(trace.map(({ temperature }) => temperature)).toEqual([250, 250, 125, 62.5]);
  const bests = trace.map(({ bestObjective }) => bestObjective);
  expect(bests).toEqual(bests.toSorted((a, b) => a - b));
  expect(bests[3]).toBeCloseTo(objective, 12);
  expect(stopReason).toBe('work');
});

test('a seed fixes the plan', async () => {
  const traceOf = async (seed) => (await hga(paperCase(), { generations: 5 }, { seed })).trace;
  expect(await traceOf(7)).toEqual(await traceOf(7));
  expect(await traceOf(7)).not.toEqual(await traceOf(8));
});

test('when stopped, it keeps its best', async () => {
  const plan = await hga(paperCase(), {}, { signal: AbortSignal.abort() });
  expect(plan).toMatchObject({ status: 'feasible', stopReason: 'stopped', trace: [{ generation: 0 }] });
});

test('it starts from an earlier plan', async () => {
  const shipments = [1, 12, 14, 15, 17, 23, 29, 37].map((id) => ({ id: String(id), pieces: 1 }));
  const startFrom = { loads: [{ vehicle: 'TBJ10', unit: 1, shipments }] };
  expect(await hga(paperCase(), { generations: 0 }, { startFrom })).toMatchObject({ status: 'optimal', objective: 1 });
});

test('pieces that share genes in batches still fill a vehicle to the last one', async () => {
  const plan = await hga(
    sketch([{ weightKg: 99.7, volumeM3: 99.7, pieces: 99_700, splittable: true }], [{ count: 3 }]),
  );
  expect(plan).toMatchObject({ status: 'optimal', objective: 1 });
});

test.each([
  ['the cost goal', sketch([{}], [{}], { goal: 'cost' }), {}, 'goal'],
  ['several threads', sketch([{}]), { threads: 2 }, 'options.threads'],
  [
    'a huge fleet',
    sketch([{ weightKg: 5e4, pieces: 1e4, splittable: true }], [{ count: 5000 }]),
    {},
    'options.algorithm',
  ],
])('it refuses %s', async (_, problem, options, path) => {
  await expect(hga(problem, {}, options)).rejects.toMatchObject({ name: 'ProblemError', errors: [{ path }] });
});
