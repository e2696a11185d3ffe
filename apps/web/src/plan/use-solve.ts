import { useEffect, useState } from 'react';
import { graphql, type VariablesOf } from '../api/graphql.ts';
import { type Attempt, useAction } from '../api/use-action.ts';
import { useView } from '../ui/use-view.ts';
import type { Plan, Run } from './plan.ts';

const START_RUN = graphql(`
  mutation StartRun($input: RunStartInput!) {
    result: runStart(input: $input) { run { id } userErrors { code field message } }
  }
`);

export type RunOptions = Omit<VariablesOf<typeof START_RUN>['input'], 'planId'>;

export interface Solver extends Attempt {
  /** Says whether the run was queued. */
  start(options: RunOptions): Promise<boolean>;
}

/** Starts runs, and turns the page to the version that the last one makes. A colleague's run turns nothing. */
export function useSolve(plan: Plan): Solver {
  const { set } = useView();
  const { run, ...attempt } = useAction(START_RUN);
  const [awaited, setAwaited] = useState<string>();
  const made = plan.runs.nodes.find(({ id }) => id === awaited)?.version?.number;
  useEffect(() => {
    if (made) set({ tab: undefined, version: `${made}` });
  }, [made, set]);
  return {
    ...attempt,
    async start(options) {
      const started = await run({ planId: plan.id, ...options });
      setAwaited(started?.run?.id);
      return started !== undefined;
    },
  };
}

/** What an earlier run was asked for. A goal that was left to the default is left to it again. */
export function optionsOf(run: Run | undefined): RunOptions {
  if (!run) return {};
  const { goal, goalChosen, weightShare, algorithm, timeLimitSeconds, seed } = run;
  return { goal: goalChosen ? goal : null, weightShare, algorithm, timeLimitSeconds, seed };
}
