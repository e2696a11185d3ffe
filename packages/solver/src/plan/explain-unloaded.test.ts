import { expect, test } from 'vitest';
import { load, sketch } from '../../test-support/examples.ts';
import { checkPlan } from './check-plan.ts';
import { explainUnloaded } from './explain-unloaded.ts';

test.each([
  ['TOO_HEAVY', 'It weighs 11 kg, and no vehicle takes more than 10 kg.', [{}, { weightKg: 11 }], [{}]],
  ['TOO_BULKY', 'One piece takes up 12 m³', [{}, { volumeM3: 24, pieces: 2, splittable: true }], [{}]],
  ['TOO_LONG', 'It measures 6 m long', [{}, { lengthM: 6 }], [{ lengthM: 4, widthM: 2 }]],
  ['TOO_LONG', 'It needs 3 loading metres', [{}, { loadingMetres: 3 }], [{ maxLoadingMetres: 2 }]],
  ['NO_FEATURE', '"chilled"', [{}, { requires: ['chilled'] }], [{}, { features: ['chilled'], count: 0 }]],
  [
    'TOO_HEAVY',
    'no vehicle with the required features takes more than 5 kg',
    [{}, { requires: ['chilled'], weightKg: 6 }],
    [{}, { features: ['chilled'], maxWeightKg: 5 }],
  ],
  ['CONFLICT', 'van #1 has room, but carries "a"', [{ conflictsWith: ['b'] }, {}], [{}]],
  ['DESTINATIONS', '"York"', [{ destination: 'Hull' }, { destination: 'York' }], [{ maxDestinations: 1 }]],
  ['MINIMUM_LOAD', 'at least 8 kg', [{ weightKg: 10 }, {}], [{ count: 2, minWeightKg: 8 }]],
  ['GROUP', 'Its group "g" weighs 11 kg', [{}, { group: 'g' }, { group: 'g', weightKg: 10 }], [{}]],
  ['GROUP', 'all of group "g"', [{}, { group: 'g' }, { group: 'g', weightKg: 9 }], [{}]],
  ['NO_ROOM', 'It needs 10 kg and 1 m³', [{ conflictsWith: ['b'] }, { weightKg: 10 }], [{}]],
  ['NOT_PLACED', 'would fit on van #1', [{}, {}], [{}]],
])('%s: %s', (reason, words, shipments, vehicles) => {
  const [left] = explainUnloaded(sketch(shipments, vehicles), [load({ a: 1 })]);
  expect(left).toMatchObject({ id: 'b', reason, message: expect.stringContaining(words) });
});

test('explains and checks a plan of 100,000 shipments on 20,000 units', () => {
  const shipments = Array.from({ length: 100_000 }, (_, index) => ({
    id: `s${index}`,
    weightKg: index % 2 ? 9 : 2,
    volumeM3: index % 2 ? 2 : 9,
  }));
  const problem = sketch(shipments, [{ count: 20_000 }]);
  const loads = shipments.slice(0, 20_000).map(({ id }, index) => load({ [id]: 1 }, index + 1));
  const unloaded = explainUnloaded(problem, loads);
  expect(unloaded.filter(({ reason }) => reason === 'NO_ROOM')).toHaveLength(80_000);
  expect(checkPlan(problem, { loads, unloaded })).toEqual([]);
});
