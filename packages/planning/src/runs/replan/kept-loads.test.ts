import { checkPlan, parseProblem } from '@loadwright/solver/browser';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { keptLoads } from './kept-loads.ts';

/** The earlier plan has every shipment on truck 1. */
function kept(lines, vehicle = {}, more = {}, sacrifice = 'fewest') {
  const shipments = Object.entries(lines).map(([id, line]) => ({ id, weightKg: 1, volumeM3: 1, ...line }));
  const vehicles = [{ id: 'truck', maxWeightKg: 10, maxVolumeM3: 100, count: 3, ...vehicle }];
  const problem = parseProblem({ shipments, vehicles, ...more });
  const parts = problem.shipments.map(({ id, pieces }) => ({ id, pieces }));
  const loads = keptLoads(problem, [{ vehicle: 'truck', unit: 1, shipments: parts }], sacrifice);
  const staying = loads.find(({ unit }) => unit === 1)?.shipments ?? [];
  return { problem, staying, text: staying.map(({ id, pieces }) => id.repeat(pieces)).join('') };
}

test.each([
  ['nothing comes off a load that fits', { a: { weightKg: 6 }, b: { weightKg: 4 } }, {}, 'ab'],
  ['the smallest line that is enough', { a: { weightKg: 7 }, b: { weightKg: 4 }, c: {} }, {}, 'ac'],
  ['a lower priority first', { a: { weightKg: 7 }, b: { weightKg: 4, priority: 1 } }, {}, 'b'],
  ['only as many pieces as needed', { a: { weightKg: 12, pieces: 4, splittable: true } }, {}, 'aaa'],
  ['one line rather than a group', { a: { weightKg: 8 }, b: { weightKg: 2, group: 'g' }, c: { group: 'g' } }, {}, 'bc'],
  [
    'several when none is enough',
    { a: { weightKg: 6 }, b: { weightKg: 7 }, c: { weightKg: 5 }, d: { weightKg: 4 } },
    {},
    'ad',
  ],
  ['what the vehicle can no longer take', { a: { requires: ['chilled'] }, b: {} }, {}, 'b'],
  [
    'the smaller stop',
    { a: { destination: 'x' }, b: { destination: 'y' }, c: { destination: 'y' } },
    { maxDestinations: 1 },
    'bc',
  ],
  ['what is pinned elsewhere', { a: { pinnedTo: [{ vehicle: 'truck', unit: 2 }] }, b: {} }, {}, 'b'],
  ['never what is pinned here', { a: { weightKg: 2, pinnedTo: [{ vehicle: 'truck' }] }, b: { weightKg: 9 } }, {}, 'a'],
])('cutting back: %s', (_, lines, vehicle, staying) => {
  expect(kept(lines, vehicle).text).toBe(staying);
});

test('what stays breaks no rule', () => {
  const line = fc.record(
    {
      weightKg: fc.integer({ min: 0, max: 9000 }).map((grams) => grams / 1000),
      volumeM3: fc.nat(60),
      priority: fc.nat(2),
      pieces: fc.integer({ min: 1, max: 7 }),
      splittable: fc.boolean(),
      group: fc.constantFrom('g', 'h'),
      destination: fc.constantFrom('x', 'y', 'z'),
      categories: fc.subarray(['acid', 'food']),
    },
    { requiredKeys: ['weightKg'] },
  );
  const property = fc.property(
    fc.dictionary(fc.constantFrom(...'abcdefgh'), line),
    fc.constantFrom('fewest', 'least important'),
    (lines, sacrifice) => {
      const { problem, staying } = kept(
        lines,
        { maxDestinations: 2 },
        { incompatibleCategories: [['acid', 'food']] },
        sacrifice,
      );
      const loads = staying.length > 0 ? [{ vehicle: 'truck', unit: 1, shipments: staying }] : [];
      expect(checkPlan(problem, { loads })).toEqual([]);
    },
  );
  fc.assert(property, { seed: 5, numRuns: 500 });
});
