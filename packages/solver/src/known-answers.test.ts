import { describe, expect, test } from 'vitest';
import { paperCase, provenCases, sketch } from '../test-support/examples.ts';
import { checkPlan, solve } from './index.ts';

const unhurried = { timeLimitSeconds: 60 };

test.each(provenCases)('$name', async ({ problem, status, objective }) => {
  const plan = await solve(problem, unhurried);
  expect(plan.status).toBe(status);
  if (objective === null) {
    expect(plan).toMatchObject({ objective: null, loads: [] });
    expect(plan.infeasibility?.shipments).not.toHaveLength(0);
  } else {
    expect(plan.objective).toBeCloseTo(objective, 7);
    expect(checkPlan(problem, plan)).toEqual([]);
  }
});

test("the paper's case gets its one full load, proven", async () => {
  const plan = await solve(paperCase(), unhurried);
  expect(plan).toMatchObject({ status: 'optimal', objective: 1, bound: 1, stopReason: 'proven' });
  expect(plan.loads[0].shipments.map(({ id }) => Number(id)).sort((a, b) => a - b)).toEqual([
    1, 12, 14, 15, 17, 23, 29, 37,
  ]);
});

describe.each([
  ['fill', 'auto'],
  ['cost', 'auto'],
  ['fill', 'hga'],
] as const)('edge cases for the %s goal with %s', (goal, algorithm) => {
  const equal = Array.from({ length: 200 }, (_, index) => ({ id: `s${index}`, weightKg: 2.5, volumeM3: 2.5 }));
  test.each([
    ['no shipments', [], [{}], { fill: 0, cost: 0 }, 0],
    ['no vehicles', [{}], [], { fill: 0, cost: 0 }, 1],
    ['nothing at all', [], [], { fill: 0, cost: 0 }, 0],
    ['zero weight', [{ weightKg: 0, volumeM3: 10 }], [{}], { fill: 0.5, cost: 1 }, 0],
    ['zero volume', [{ weightKg: 10, volumeM3: 0 }], [{}], { fill: 0.5, cost: 1 }, 0],
    ['neither weight nor volume', [{ weightKg: 0, volumeM3: 0 }], [{}], { fill: 0, cost: 1 }, 0],
    ['all shipments equal', equal, [{ count: 30 }], { fill: 1, cost: 30 }, 80],
    [
      'ten million pieces',
      [{ weightKg: 20, volumeM3: 20, pieces: 1e7, splittable: true }],
      [{ count: 2 }],
      { fill: 1, cost: 2 },
      0,
    ],
  ])('%s', async (_, shipments, vehicles, objectives, left) => {
    const problem = sketch(shipments, vehicles, { goal });
    const plan = await solve(problem, { ...unhurried, algorithm });
    expect(plan).toMatchObject({ status: 'optimal', objective: objectives[goal] });
    expect(plan.unloaded).toHaveLength(left);
    expect(checkPlan(problem, plan)).toEqual([]);
  });

  test('a mandatory shipment without a vehicle is named', async () => {
    const plan = await solve(sketch([{ mustLoad: true }], [], { goal }), { ...unhurried, algorithm });
    expect(plan).toMatchObject({ status: 'infeasible', infeasibility: { shipments: ['a'] } });
  });
});
