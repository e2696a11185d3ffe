import loadHighs from 'highs';
import { expect, test } from 'vitest';
import { checkPlan, measurePlan } from '../../src/browser.ts';
import { provenCases } from '../../test-support/examples.ts';
import { solveAssignmentModel } from './assignment-model.ts';
import { firstFitDecreasing } from './first-fit-decreasing.ts';

const highs = await loadHighs();
const solvable = provenCases.filter(({ objective }) => objective !== null);

test.each(solvable)('first fit decreasing has a valid plan for $name', ({ problem }) => {
  const { status, loads } = firstFitDecreasing(problem);
  expect([status, checkPlan(problem, { loads })]).toEqual(['feasible', []]);
});

test.each(solvable.filter(({ problem }) => problem.shipments.length <= 10))(
  'the assignment model has the optimum of $name',
  ({ problem, objective }) => {
    const { status, loads } = solveAssignmentModel(highs, problem, 60, 1);
    expect([status, checkPlan(problem, { loads })]).toEqual(['optimal', []]);
    expect(measurePlan(problem, loads).objective).toBeCloseTo(objective, 7);
  },
);
