import { useState } from 'react';
import { graphql } from '../../api/graphql.ts';
import { type Attempt, useAction } from '../../api/use-action.ts';
import { useView } from '../../ui/use-view.ts';
import type { Plan } from '../plan.ts';
import { lastOptionsOf } from './use-solve.ts';

const START = graphql(`
  mutation StartAlternatives($input: PlanAlternativesStartInput!) {
    result: planAlternativesStart(input: $input) { runs { alternativeSetId } skipped userErrors { code field message } }
  }
`);

export interface Alternatives extends Attempt {
  start(): void;
  /** Why one of the last was not started. */
  skipped: string[];
}

/** Starts the alternatives, and turns the page to where they come in side by side. */
export function useAlternatives(plan: Plan): Alternatives {
  const view = useView();
  const { run, ...attempt } = useAction(START);
  const [skipped, setSkipped] = useState<string[]>([]);
  return {
    ...attempt,
    skipped,
    async start() {
      const { timeLimitSeconds, weightShare } = lastOptionsOf(plan);
      const started = await run({ planId: plan.id, timeLimitSeconds, weightShare });
      if (!started) return;
      setSkipped(started.skipped ?? []);
      view.set({ tab: 'compare', versions: undefined, alternatives: started.runs?.[0].alternativeSetId ?? undefined });
    },
  };
}
