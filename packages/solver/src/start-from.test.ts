import { expect, test } from 'vitest';
import { load, sketch } from '../test-support/examples.ts';
import { mixedProblem } from '../test-support/mixed-problems.ts';
import { checkPlan, measurePlan, solve } from './index.ts';
import { Random } from './search/random.ts';

const placesOf = (loads) =>
  new Map(loads.flatMap(({ vehicle, unit, shipments }) => shipments.map(({ id }) => [id, `${vehicle} ${unit}`])));

function moves(before, after) {
  const now = placesOf(after);
  return [...placesOf(before)].filter(([id, place]) => now.get(id) !== place).length;
}

/** Every way to put whole shipments on the first three vans, or to leave them. */
function* allLoadings(ids) {
  for (let code = 0; code < 4 ** ids.length; code++) yield loadingOf(ids, code);
}

function loadingOf(ids, code) {
  const aboard = (unit) => ids.filter((_, at) => ((code >> (2 * at)) & 3) === unit).map((id) => [id, 1]);
  return [1, 2, 3].map((unit) => load(Object.fromEntries(aboard(unit)), unit)).filter((l) => l.shipments.length > 0);
}

test.each(['fill', 'cost'])('for the %s goal, no plan as good moves fewer shipments', async (goal) => {
  const random = new Random(5);
  for (let round = 0; round < 25; round++) {
    const lines = Array.from({ length: 5 }, () => ({ weightKg: 2 + random.below(5), volumeM3: 1 + random.below(2) }));
    const problem = sketch(lines, [{ count: 2 + random.below(2) }], { goal });
    const ids = problem.shipments.map(({ id }) => id);
    const earlier = loadingOf(ids, random.below(4 ** ids.length));
    const plan = await solve(problem, { startFrom: { loads: earlier } });
    const { fill } = measurePlan(problem, plan.loads);
    const asGood = [...allLoadings(ids)].filter((loads) => {
      const other = measurePlan(problem, loads);
      const isEqual = Math.abs(other.fill - fill) + Math.abs(other.objective - plan.objective) < 1e-9;
      return isEqual && checkPlan(problem, { loads }).length === 0;
    });
    expect(plan.status).toBe('optimal');
    expect(moves(earlier, plan.loads), `round ${round}`).toBe(
      Math.min(...asGood.map((loads) => moves(earlier, loads))),
    );
  }
});

test('an optimal plan comes back as it was', async () => {
  for (let seed = 1; seed <= 15; seed++) {
    const problem = mixedProblem(seed, 12);
    const plan = await solve(problem, { timeLimitSeconds: 100 });
    expect((await solve(problem, { timeLimitSeconds: 100, startFrom: plan, seed: 9 })).loads).toEqual(plan.loads);
  }
});

test('equal shipments keep their own places', async () => {
  const loads = [load({ d: 1, a: 1 }, 3), load({ c: 1, b: 1 }, 1)];
  const problem = sketch(Array(4).fill({ weightKg: 5 }), [{ count: 3 }]);
  expect(moves(loads, (await solve(problem, { startFrom: { loads } })).loads)).toBe(0);
});

test('when a truck is gone, only its shipments move', async () => {
  const random = new Random(2);
  const lines = Array.from({ length: 120 }, (_, at) => ({ id: `s${at}`, weightKg: random.between(1, 3) }));
  const fleet = (count) => [{ count }, { count: null, cost: 2 }].map((entry) => ({ cost: 1, ...entry }));
  const earlier = await solve(sketch(lines, fleet(30), { goal: 'cost' }), { workLimit: 50_000 });
  const gone = earlier.loads[earlier.loads.length - 1];
  const plan = await solve(sketch(lines, fleet(gone.unit - 1), { goal: 'cost' }), {
    workLimit: 50_000,
    startFrom: earlier,
  });
  expect(plan.objective).toBe(earlier.objective + 1);
  expect(moves(earlier.loads, plan.loads)).toBe(gone.shipments.length);
});

test('ids and units that no longer exist are passed over', async () => {
  const loads = [load({ gone: 1, a: 7 }, 2), load({ b: 1 }, 9), load({ a: 1 }, 1, 'barge')];
  const plan = await solve(sketch([{}, {}], [{ count: 2 }], { goal: 'cost' }), { startFrom: { loads } });
  expect(plan.loads).toMatchObject([load({ a: 1, b: 1 }, 2)]);
});
