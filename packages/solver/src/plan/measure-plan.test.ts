import { expect, test } from 'vitest';
import { load, sketch } from '../../test-support/examples.ts';
import { measurePlan } from './measure-plan.ts';

test('measures fill against the whole fleet, and utilisation against the units in use', () => {
  const problem = sketch([{ weightKg: 8, volumeM3: 4 }, { pieces: 3 }], [{ count: 2 }], { weightShare: 0.25 });
  expect(measurePlan(problem, [load({ a: 1 })])).toMatchObject({
    objective: 0.25,
    weightUtilisation: 0.8,
    volumeUtilisation: 0.4,
    loadedPieces: 1,
    leftPieces: 3,
    loads: [{ bindingLimit: 'weight', floorUtilisation: null }],
  });
});

test('reports a third to the gram, but counts it exactly', () => {
  const problem = sketch([{ pieces: 3, splittable: true }], [{}], { weightShare: 1 });
  const { loads, fill } = measurePlan(problem, [load({ a: 1 })]);
  expect(loads[0]).toMatchObject({ weightKg: 0.333, volumeM3: 0.333333 });
  expect(fill).toBeCloseTo(1 / 30, 14);
});

test('three units at 0.1 cost 0.3', () => {
  const problem = sketch([{}, {}, {}], [{ count: null, cost: 0.1 }], { goal: 'cost' });
  expect(measurePlan(problem, [load({ a: 1 }), load({ b: 1 }, 2), load({ c: 1 }, 3)]).objective).toBe(0.3);
});

test.each([
  ['volume', { weightKg: 5, volumeM3: 4 }, { volumeFactor: 0.5 }],
  ['loadingMetres', { loadingMetres: 2 }, { maxLoadingMetres: 4 }],
  ['destinations', { destination: 'York' }, { maxDestinations: 1 }],
])('%s binds when the load comes closest to it', (limit, shipment, vehicle) => {
  expect(measurePlan(sketch([shipment], [vehicle]), [load({ a: 1 })]).loads[0].bindingLimit).toBe(limit);
});

test('a term with no capacity is 0', () => {
  const problem = sketch([{ weightKg: 10, volumeM3: 0 }], [{ maxVolumeM3: 0 }]);
  expect(measurePlan(problem, [load({ a: 1 })])).toMatchObject({ fill: 0.5, loads: [{ volumeUtilisation: 0 }] });
});
