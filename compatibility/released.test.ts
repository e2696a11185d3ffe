import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { checkPlan, parseProblem, problemJsonSchema } from '../packages/solver/src/browser.ts';
import { commandLineBreaks, graphqlBreaks, planBreaks } from './breaks.ts';
import { commandLineOf, solveWith } from './observe-command.ts';
import { problemBreaks } from './problem-breaks.ts';

const ROOT = join(import.meta.dirname, '..');
const text = (...path) => readFileSync(join(import.meta.dirname, ...path), 'utf8');
const json = (...path) => JSON.parse(text(...path));

// Each of these starts processes, so the releases share them.
const solved = {};
const commandLine = await commandLineOf(ROOT);

describe.each(readdirSync(join(import.meta.dirname, 'released')))('what was written for release %s', (release) => {
  test('fits schema.graphql', () => {
    expect(graphqlBreaks(text('released', release, 'schema.graphql'), text('../schema.graphql'))).toEqual([]);
  });

  test('fits the problem format', () => {
    expect(problemBreaks(json('released', release, 'problem.schema.json'), problemJsonSchema())).toEqual([]);
  });

  test('fits the command line', () => {
    const before = json('released', release, 'command-line.json');
    expect(commandLineBreaks(before, commandLine)).toEqual([]);
  });

  test('gets the same answers to its problem files, in plans with the same keys; and its plans still hold', async () => {
    for (const { problem, flags, exitCode, plan } of json('released', release, 'plans.json')) {
      solved[[problem, flags]] ??= await solveWith(ROOT, problem, flags);
      const now = solved[[problem, flags]];
      expect(now).toMatchObject({ problem, exitCode, plan: { status: plan.status, objective: plan.objective } });
      expect(planBreaks(plan, now.plan)).toEqual([]);
      if (plan.loads.length > 0) expect(checkPlan(parseProblem(json('problems', problem)), plan)).toEqual([]);
    }
  });
});
