import { expect, test } from 'vitest';
import { sketch } from '../test-support/examples.ts';
import { solve } from './index.ts';

const must = (entry = {}) => ({ mustLoad: true, ...entry });
const on = (unit, pieces?) => ({ vehicle: 'van', unit, pieces });
const two = [{ count: 2 }];

test.each([
  ['one is too heavy', [must({ weightKg: 11 }), must()], [{}], 'TOO_HEAVY', 'a', 'weighs 11 kg'],
  ['all are too heavy together', [must({ weightKg: 6 }), {}, must({ weightKg: 6 })], [{}], 'NO_ROOM', 'ac', 'payload'],
  ['they cannot be divided', [must(), ...Array(3).fill(must({ weightKg: 6 }))], two, 'NO_ROOM', 'bcd', 'limits'],
  ['they conflict', [must({ conflictsWith: ['c'] }), must(), must()], [{}], 'CONFLICT', 'ac', 'keep apart'],
  [
    'they have too many stops',
    [must({ destination: 'York' }), must({ destination: 'Hull' }), must()],
    [{ maxDestinations: 1 }],
    'DESTINATIONS',
    'ab',
    'destinations',
  ],
  [
    'the chilled van is too small',
    [must(), ...Array(2).fill(must({ weightKg: 6, requires: ['chilled'] }))],
    [{ features: ['chilled'] }, {}],
    'NO_FEATURE',
    'bc',
    '"chilled"',
  ],
  [
    'all have the feature, but only one is tall enough',
    Array(2).fill(must({ weightKg: 6, heightM: 2.5, requires: ['lift'] })),
    [2.6, 2].map((heightM) => ({ heightM, features: ['lift'] })),
    'TOO_LONG',
    'ab',
    'large enough inside',
  ],
  ['a minimum is out of reach', [must(), {}], [{ minWeightKg: 5 }], 'MINIMUM_LOAD', 'a', 'minimum'],
  [
    'a pinned unit misses its minimum',
    [{ pinnedTo: [on(1)] }, {}],
    [{ minWeightKg: 5 }],
    'MINIMUM_LOAD',
    'a',
    'minimum',
  ],
  ['pins overload a unit', Array(2).fill({ weightKg: 6, pinnedTo: [on(1)] }), two, 'TOO_HEAVY', 'ab', 'van #1'],
  ['a whole line has two pins', [{ pinnedTo: [on(1), on(2)] }], two, 'CONFLICT', 'a', 'cannot be split'],
  [
    'pins ask for too many pieces',
    [{ pieces: 3, splittable: true, pinnedTo: [on(1, 2), on(2, 2)] }],
    two,
    'CONFLICT',
    'a',
    '3 pieces',
  ],
  ['a group is pinned apart', [1, 2].map((unit) => ({ group: 'g', pinnedTo: [on(unit)] })), two, 'GROUP', 'ab', '"g"'],
])('it names the shipments and the rule when %s', async (_, shipments, vehicles, reason, ids, words) => {
  const plan = await solve(sketch(shipments, vehicles), { timeLimitSeconds: 100 });
  expect(plan).toMatchObject({ status: 'infeasible', objective: null, loads: [], stopReason: 'proven' });
  expect(plan.infeasibility).toEqual({ reason, shipments: [...ids], message: expect.stringContaining(words) });
});

const many = (count, entry) =>
  Array.from({ length: count }, (_, index) => must({ id: `s${index}`, volumeM3: (index + 1) / 1e6, ...entry(index) }));
const diagnosisOf = async (...problem) => (await solve(sketch(...problem), { timeLimitSeconds: 100 })).infeasibility;

test('among hundreds of mandatory shipments, it names only the two that clash', async () => {
  const shipments = many(300, (index) => ({ weightKg: 0.01, conflictsWith: index === 77 ? ['s50'] : [] }));
  expect(await diagnosisOf(shipments, [{}])).toMatchObject({ reason: 'CONFLICT', shipments: ['s50', 's77'] });
});

test('a scarce feature is found among thousands of shipments', async () => {
  const shipments = many(2000, (index) => (index % 500 ? { weightKg: 0.01 } : { weightKg: 3, requires: ['chilled'] }));
  expect(await diagnosisOf(shipments, [{ features: ['chilled'] }, { count: 50 }])).toMatchObject({
    reason: 'NO_FEATURE',
    shipments: ['s0', 's500', 's1000', 's1500'],
  });
});

test('too many large shipments are found by counting, although their total fits', async () => {
  expect(
    await diagnosisOf(
      many(2001, () => ({ weightKg: 3.4 })),
      [{ count: 1000 }],
    ),
  ).toMatchObject({ reason: 'NO_ROOM' });
});
