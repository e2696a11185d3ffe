import { expect, test } from 'vitest';
import { sketch } from '../../../test-support/examples.ts';
import { solve } from '../../index.ts';

/** 300 destinations with five light lines each, so that stops run out long before room does. */
const weightOf = (destination) => 0.2 + ((destination * Math.SQRT2) % 1) * 0.6;
const shipments = Array.from({ length: 1500 }, (_, line) => ({
  id: `s${line}`,
  destination: `d${line % 300}`,
  weightKg: weightOf(line % 300),
  volumeM3: (line + 1) / 1e5,
}));
const limit = { workLimit: 500_000 };

test('with three stops a van, 300 destinations take 100 vans, proven', async () => {
  const plan = await solve(sketch(shipments, [{ count: null, maxDestinations: 3 }], { goal: 'cost' }), limit);
  expect(plan).toMatchObject({ status: 'optimal', objective: 100, unloaded: [] });
});

test('ten vans with two stops each serve the twenty heaviest destinations, proven', async () => {
  const plan = await solve(sketch(shipments, [{ count: 10, maxDestinations: 2 }], { weightShare: 1 }), limit);
  const weights = Array.from({ length: 300 }, (_, destination) => 5 * Number(weightOf(destination).toFixed(3)));
  const heaviest = weights.sort((a, b) => b - a).slice(0, 20);
  expect(plan.status).toBe('optimal');
  expect(plan.objective).toBeCloseTo(heaviest.reduce((sum, weight) => sum + weight) / 100, 9);
});
