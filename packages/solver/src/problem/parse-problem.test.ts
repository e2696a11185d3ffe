import { expect, test } from 'vitest';
import { sketch } from '../../test-support/examples.ts';
import { parseProblem, problemJsonSchema } from './parse-problem.ts';
import { ProblemError } from './problem-error.ts';

function errorsOf(parse) {
  try {
    parse();
  } catch (error) {
    if (error instanceof ProblemError) return error.errors;
    throw error;
  }
  return [];
}

test('fills in defaults, and reads its own output', () => {
  const problem = sketch([{ metadata: { order: 7 } }]);
  expect(problem).toMatchObject({
    goal: 'fill',
    weightShare: 0.5,
    shipments: [{ pieces: 1, splittable: false, metadata: { order: 7 } }],
    vehicles: [{ count: 1, weightFactor: 1 }],
  });
  expect(parseProblem(problem)).toEqual(problem);
});

test.each([
  ['shipments[0].weightKg', 'must not be negative', [{ weightKg: -1 }]],
  ['shipments[0].weightKg', 'finite', [{ weightKg: Infinity }]],
  ['shipments[0].volumeM3', 'is required', [{ volumeM3: undefined }]],
  ['shipments[0].pieces', 'whole number', [{ pieces: 1.5 }]],
  ['shipments[0].weight', 'not a known key', [{ weight: 1 }]],
  ['shipments[1].id', 'repeats', [{}, { id: 'a' }]],
  ['shipments[0].conflictsWith[0]', 'no shipment', [{ conflictsWith: ['z'] }]],
  ['shipments[0].pinnedTo[0].vehicle', 'no vehicle', [{ pinnedTo: [{ vehicle: 'ship' }] }]],
  ['shipments[0].pinnedTo[0].unit', 'count of 1', [{ pinnedTo: [{ vehicle: 'van', unit: 2 }] }]],
  ['shipments[0].pinnedTo[0].pieces', 'has 1', [{ pinnedTo: [{ vehicle: 'van', pieces: 2 }] }]],
  ['vehicles[0].count', 'cost goal', [], [{ count: null }]],
  ['vehicles[1].cost', 'is required', [], [{ cost: 5 }, {}]],
  ['formatVersion', 'newer', [], [], { formatVersion: 2 }],
])('%s: %s', (path, words, shipments, vehicles = [{}], settings = {}) => {
  expect(errorsOf(() => sketch(shipments, vehicles, settings))).toEqual([
    { path, message: expect.stringContaining(words) },
  ]);
});

test.each([[null], [[]], ['text']])('refuses %j as a whole', (input) => {
  expect(errorsOf(() => parseProblem(input))).toEqual([{ path: '', message: 'must be an object' }]);
});

test('refuses too many shipments with the limit, without reading them', () => {
  expect(errorsOf(() => parseProblem({ shipments: new Array(100_001), vehicles: [] }))).toEqual([
    { path: 'shipments', message: 'has 100,001 entries; the limit is 100,000' },
  ]);
});

test('the published JSON Schema is current (vitest -u rewrites it)', async () => {
  await expect(`${JSON.stringify(problemJsonSchema(), null, 2)}\n`).toMatchFileSnapshot('../../problem.schema.json');
});
