import { expect, test } from 'vitest';
import { load, sketch } from '../test-support/examples.ts';
import { score } from './score.ts';

const problem = sketch([{ weightKg: 6 }, { weightKg: 6 }, {}], [{ count: null }], { goal: 'cost' });
const best = [load({ a: 1, c: 1 }), load({ b: 1 }, 2)];
const wasteful = [load({ a: 1 }), load({ b: 1 }, 2), load({ c: 1 }, 3)];
const timing = { elapsedMs: 10, firstPlanMs: 1, peakMemoryMb: 1 };
const judge = (answer) =>
  score(problem, { kind: 'optimum', objective: 2 }, { status: 'feasible', bound: null, ...timing, ...answer }, 1);

test('a true proof counts', () => {
  expect(judge({ status: 'optimal', bound: 2, loads: best })).toMatchObject({ reached: true, proven: true, gap: 0 });
});

test.each([
  ['an overload', { loads: [load({ a: 1, b: 1, c: 1 })] }, 'INVALID PLAN'],
  ['a bound above the optimum', { bound: 3, loads: wasteful }, 'FALSE BOUND'],
  ['a false optimum', { status: 'optimal', loads: wasteful }, 'FALSE CLAIM'],
  ['false infeasibility', { status: 'infeasible', loads: [] }, 'FALSE CLAIM'],
])('%s is a fault', (_, answer, fault) => {
  expect(judge(answer)).toMatchObject({ reached: false, proven: false, faults: [expect.stringContaining(fault)] });
});

test('leaving a shipment behind does not save a vehicle', () => {
  expect(judge({ loads: best.slice(0, 1) })).toMatchObject({ objective: null, reached: false });
});

test('an overrun begins 5% and 200 ms past the limit', () => {
  expect([1250, 1251].map((elapsedMs) => judge({ loads: best, elapsedMs }).overran)).toEqual([false, true]);
});
