import { useEffect } from 'react';
import { graphql, type VariablesOf } from '../../api/graphql.ts';
import { type Attempt, useAction } from '../../api/use-action.ts';
import { useView } from '../../ui/use-view.ts';
import type { Plan, Run } from '../plan.ts';

export const START_RUN = graphql(`
  mutation StartRun($input: RunStartInput!) {
    result: runStart(input: $input) { run { id } userErrors { code field message } }
  }
`);

export type RunOptions = Omit<VariablesOf<typeof START_RUN>['input'], 'planId'>;

export interface Solver extends Attempt {
  /** Says whether the run was queued. */
  start(options: RunOptions): Promise<boolean>;
}

/** Starts runs, and turns the page to the version of the run in the URL. A colleague's run turns nothing. */
export function useSolve(plan: Plan): Solver {
  const { get, set } = useView();
  const { run, ...attempt } = useAction(START_RUN);
  const made = plan.runs.nodes.find(({ id }) => id === get('run'))?.version?.number;
  useEffect(() => {
    if (!made) return;
    set({ run: undefined }, 'refinement');
    // Turning the page would close a dialog on what is being typed.
    if (!document.querySelector('dialog textarea, dialog [name=reason], dialog [name=comment], dialog [name=note]'))
      set({ tab: undefined, version: `${made}` });
  }, [made, set]);
  return {
    ...attempt,
    async start(options) {
      const started = await run({ planId: plan.id, ...options });
      if (started) set({ run: started.run?.id }, 'refinement');
      return started !== undefined;
    },
  };
}

type Asked = Pick<Run, 'goal' | 'goalChosen' | 'weightShare' | 'algorithm' | 'timeLimitSeconds' | 'seed'>;

/** What an earlier run was asked for. A goal that was left to the default is left to it again. */
export function optionsOf(run: Asked | null | undefined): RunOptions {
  if (!run) return {};
  const { goal, goalChosen, weightShare, algorithm, timeLimitSeconds, seed } = run;
  return { goal: goalChosen ? goal : null, weightShare, algorithm, timeLimitSeconds, seed };
}

/** The options that someone last chose, which those of an alternative are not. */
export const lastOptionsOf = ({ runs }: Plan): RunOptions =>
  optionsOf(runs.nodes.find(({ alternative }) => !alternative));
