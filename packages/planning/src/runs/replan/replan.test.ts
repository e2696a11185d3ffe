import { checkPlan, parseProblem, solve } from '@loadwright/solver';
import { expect, test } from 'vitest';
import { replan } from './replan.ts';

/** Loads are texts of one-letter shipments, a text for each truck of 10 kg. */
async function replanned(lines, before, { leftBehind = '', ...vehicle } = {}) {
  const shipments = Object.entries(lines).map(([id, [weightKg, more]]) => ({ id, weightKg, volumeM3: 0, ...more }));
  const vehicles = [{ id: 'truck', maxWeightKg: 10, maxVolumeM3: 10, count: before.length, ...vehicle }];
  const problem = parseProblem({ goal: 'cost', shipments, vehicles });
  const loads = before.map((text, index) => ({
    vehicle: 'truck',
    unit: index + 1,
    shipments: [...text].map((id) => ({ id, pieces: 1 })),
  }));
  const earlier = { loads, leftBehind: new Set(leftBehind) };
  const plan = await replan(problem, earlier, (variant) =>
    solve(variant, { startFrom: { loads }, timeLimitSeconds: 60 }),
  );
  expect(checkPlan(problem, { loads: plan.loads })).toEqual([]);
  return plan.loads.map((load) =>
    load.shipments
      .map(({ id }) => id)
      .sort()
      .join(''),
  );
}
const due = { priority: 1 };

test.each([
  ['nothing moves while all fits, though fewer trucks would do', { a: [1], b: [1] }, ['a', 'b'], {}, ['a', 'b']],
  [
    'what was left behind stays, and what is new comes in',
    { a: [5], b: [1], c: [1] },
    ['a'],
    { leftBehind: 'b' },
    ['ac'],
  ],
  ['one line moves rather than two', { a: [9, due], b: [1.5], c: [1.5], d: [1] }, ['abc', 'd'], {}, ['bc', 'ad']],
  ['but a due line is not dropped to keep two others', { a: [9, due], b: [1.5], c: [1.5] }, ['abc'], {}, ['a']],
  [
    'the truck that is lost is the less important',
    { a: [5], b: [5], c: [5, due], d: [5, due] },
    ['ab', 'cd'],
    { count: 1 },
    ['cd'],
  ],
  [
    'a new due line displaces from one load only',
    { a: [5], b: [5], c: [9], d: [8, due] },
    ['ab', 'c'],
    {},
    ['ab', 'd'],
  ],
  [
    'a load under its minimum goes, and the others stay',
    { a: [2], b: [6], c: [5], d: [5] },
    ['a', 'b', 'cd'],
    { minWeightKg: 5 },
    ['ab', 'cd'],
  ],
  ['what fits no truck displaces nothing', { a: [11, due], b: [1], c: [1] }, ['ab', 'c'], {}, ['b', 'c']],
])('%s', async (_, lines, before, options, after) => {
  expect(await replanned(lines, before, options)).toEqual(after);
});
