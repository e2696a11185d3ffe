import { parseProblem } from '@loadwright/solver';
import { expect, test } from 'vitest';
import { verdict } from './verdict.ts';

const problem = (goal, cost) =>
  parseProblem({
    goal,
    shipments: [{ id: 'a', weightKg: 9999.999, volumeM3: 5 }],
    vehicles: [{ id: 'van', maxWeightKg: 10_000, maxVolumeM3: 10, cost }],
  });
const loads = [{ vehicle: 'van', unit: 1, shipments: [{ id: 'a', pieces: 1 }] }];

test.each([
  [
    'fill',
    undefined,
    'feasible',
    0.75,
    0.875,
    'The fleet is 75% filled; no plan adds more than 12.5 percentage points.',
  ],
  ['cost', undefined, 'optimal', 1, 1, 'No plan needs fewer vehicles.'],
  ['cost', 900, 'optimal', 900, 900, 'It costs 900. No plan costs less.'],
  ['cost', 900, 'feasible', 900, 850.559, 'It costs 900. A better one may exist, but no plan costs less than 850.55.'],
  ['cost', 900, 'feasible', 900, 900, 'It costs 900. That is not proven to be the best.'],
])('%s at %s, %s: it claims only what is proven, and one gram short is not 100%%', (goal, cost, ...rest) => {
  const [status, objective, bound, claim] = rest;
  expect(verdict(problem(goal, cost), { status, objective, bound, loads, unloaded: [] })).toBe(
    `1 vehicle, 99.99% full by weight and 50% by volume. ${claim}`,
  );
});

test('finding no plan is not a proof that there is none', () => {
  expect(verdict(problem('fill'), { status: 'unknown', objective: null, stopReason: 'time' })).toContain('may exist');
});
