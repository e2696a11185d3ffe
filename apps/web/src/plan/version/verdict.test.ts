import { expect, test } from 'vitest';
import { proofOf, verdictOf } from './verdict.ts';

const outcome = {
  goal: 'COST',
  provenOptimal: false,
  objective: 4,
  bound: 3,
  cost: null,
  loadCount: 4,
  unloadedPieces: 0,
  weightUtilisation: 0.99999,
  volumeUtilisation: 1,
};

test('a figure below 100% never rounds up to it', () => {
  expect(verdictOf(outcome)).toBe('4 vehicles, 99.9% full by weight and 100% by volume.');
});

test.each([
  [{ provenOptimal: true }, /^Proven: no plan needs fewer\.$/],
  [{ provenOptimal: true, cost: 4, unloadedPieces: 1 }, /^Proven: no plan that loads as much costs less\.$/],
  [{}, /not proven best: no plan needs fewer than 3\.$/],
  [{ cost: 900, objective: 900, bound: 879.996 }, /not proven best: no plan costs less than €879\.$/],
  [{ provenOptimal: true, loadCount: 0 }, /^The plan had no open shipments/],
  [{ bound: 4 }, /not proven best\.$/],
  [{ bound: null }, /not proven best\.$/],
  [{ goal: 'FILL', objective: 0.9, bound: 0.91231 }, /not proven best: .* at most 1\.24 percentage points more\.$/],
  [{ goal: 'FILL', objective: 0.9999999, bound: 1 }, /at most 0\.01 percentage points/],
])('%j claims no more than is known', (changes, sentence) => {
  expect(proofOf({ ...outcome, ...changes }, 'EUR')).toMatch(sentence);
});
