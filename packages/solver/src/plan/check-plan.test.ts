import fc from 'fast-check';
import { expect, test } from 'vitest';
import { load, sketch } from '../../test-support/examples.ts';
import { isTrueReason } from '../../test-support/judge-plan.ts';
import { isValid, unitsOf } from '../../test-support/rules.ts';
import { smallProblems } from '../../test-support/small-problems.ts';
import { checkPlan } from './check-plan.ts';
import { explainUnloaded } from './explain-unloaded.ts';

const rules = (problem, loads, unloaded?) => checkPlan(problem, { loads, unloaded }).map(({ rule }) => rule);
const both = [load({ a: 1, b: 1 })];
const apart = [load({ a: 1 }), load({ b: 1 }, 2)];

test.each([
  ['WEIGHT', sketch([{ weightKg: 9.001 }, {}]), both],
  ['WEIGHT', sketch([{ weightKg: 9 }, {}], [{ weightFactor: 0.99 }]), both],
  ['VOLUME', sketch([{ volumeM3: 9.000001 }, {}]), both],
  ['LOADING_METRES', sketch([{ loadingMetres: 2.001 }, {}], [{ maxLoadingMetres: 2 }]), both],
  ['MINIMUM_LOAD', sketch([{}, {}], [{ minVolumeM3: 3 }]), both],
  ['DESTINATIONS', sketch([{ destination: 'X' }, { destination: 'Y' }], [{ maxDestinations: 1 }]), both],
  ['FEATURE', sketch([{ requires: ['chilled'] }, {}]), both],
  ['SIZE', sketch([{ heightM: 3, lengthM: 1 }, {}], [{ heightM: 2, lengthM: 4 }]), both],
  ['CONFLICT', sketch([{ conflictsWith: ['b'] }, {}]), both],
  ['CONFLICT', sketch([{}, { conflictsWith: ['a'] }]), both],
  [
    'CONFLICT',
    sketch([{ categories: ['x'] }, { categories: ['y'] }], [{}], { incompatibleCategories: [['y', 'x']] }),
    both,
  ],
  ['SPLIT', sketch([{ pieces: 2 }, {}]), both],
  ['MUST_LOAD', sketch([{}, {}, { mustLoad: true }]), both],
  ['PIN', sketch([{ pinnedTo: [{ vehicle: 'van', unit: 2 }] }, {}], [{ count: 2 }]), apart],
  ['GROUP', sketch([{ group: 'g' }, { group: 'g' }], [{ count: 2 }]), apart],
  ['GROUP', sketch([{ group: 'g' }, {}, { group: 'g' }]), both],
  ['UNKNOWN_UNIT', sketch([{}, {}]), apart],
  ['UNKNOWN_VEHICLE', sketch([{}]), [load({ a: 1 }, 1, 'ship')]],
  ['UNKNOWN_SHIPMENT', sketch([{}]), both],
  ['REPEATED_UNIT', sketch([{}, {}]), [load({ a: 1 }), load({ b: 1 })]],
  ['EMPTY_LOAD', sketch([{}]), [load({})]],
  ['PIECES', sketch([{}]), [load({ a: 2 })]],
  ['PIECES', sketch([{}]), [load({ a: 0.5 })]],
])('finds %s and nothing else (%#)', (rule, problem, loads) => {
  expect(rules(problem, loads)).toEqual([rule]);
});

test('says where a fault is, with its figures', () => {
  expect(checkPlan(sketch([{ weightKg: 1200.5 }, {}]), { loads: both })).toEqual([
    {
      rule: 'WEIGHT',
      message: 'van #1 carries 1,201.5 kg, over its limit of 10 kg.',
      shipments: ['a', 'b'],
      vehicle: 'van',
      unit: 1,
    },
  ]);
});

test('accounts for every piece once the unloaded are listed', () => {
  const problem = sketch([{ pieces: 3, splittable: true }]);
  expect(rules(problem, [load({ a: 1 })])).toEqual([]);
  expect(rules(problem, [load({ a: 1 })], [{ id: 'a', pieces: 2 }])).toEqual([]);
  expect(rules(problem, [load({ a: 1 })], [{ id: 'a', pieces: 1 }])).toEqual(['PIECES']);
});

test('0.1 and 0.2 fit in 0.3', () => {
  expect(rules(sketch([{ volumeM3: 0.1 }, { volumeM3: 0.2 }], [{ maxVolumeM3: 0.3 }]), both)).toEqual([]);
});

test('tells an exact fit from an overload of a hundred-trillionth of a gram', () => {
  const grams = (counts) => counts.map((pieces) => ({ weightKg: 0.001, pieces, splittable: true }));
  const van = [{ maxWeightKg: 0.001 }];
  expect(rules(sketch(grams([2, 3, 6]), van), [load({ a: 1, b: 1, c: 1 })])).toEqual([]);
  expect(rules(sketch(grams([1e7, 1e7 - 1]), van), [load({ a: 1e7 - 1, b: 1 })])).toEqual(['WEIGHT']);
});

test('agrees with the plain rules on random plans, and gives true reasons for the valid ones', () => {
  const seen = { valid: 0, invalid: 0 };
  const draws = fc.array(fc.nat(1000), { minLength: 24, maxLength: 24 });
  fc.assert(
    fc.property(smallProblems('cost'), fc.noBias(draws), (problem, numbers) => {
      const loads = problem.vehicles.flatMap(({ id, count }) =>
        [1, 2].slice(0, count ?? 2).map((unit) => load({}, unit, id)),
      );
      for (const [index, { id, pieces }] of problem.shipments.entries())
        for (const turn of numbers[index] % 5 ? [6] : [6, 12]) {
          const parts = loads[numbers[index + turn] % (loads.length + 2)]?.shipments;
          const count = numbers[index + 18] % 3 ? pieces : 1;
          if (parts && parts.at(-1)?.id !== id) parts.push({ id, pieces: count });
        }
      const used = loads.filter(({ shipments }) => shipments.length > 0);
      const units = unitsOf(problem, used);
      const valid = isValid(problem, units);
      seen[valid ? 'valid' : 'invalid']++;
      expect(rules(problem, used).length === 0).toBe(valid);
      if (!valid) return;
      const unloaded = explainUnloaded(problem, used);
      expect(rules(problem, used, unloaded)).toEqual([]);
      expect(unloaded.filter((part) => !isTrueReason(problem, units, part))).toEqual([]);
    }),
    { seed: 1, numRuns: 3000 },
  );
  expect(Math.min(seen.valid, seen.invalid)).toBeGreaterThan(300);
});
