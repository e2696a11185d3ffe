import { useApolloClient } from '@apollo/client/react';
import { useEffect, useMemo, useRef, useState } from 'react';
import { type Fault, faultOf } from '../api/failure.ts';
import type { Enum, VariablesOf } from '../api/graphql.ts';
import { useTeam } from '../shell/session.ts';
import { API_KINDS, type Kind, PAGE_SIZE, PREVIEW, type Report } from './report.ts';
import { useKept } from './use-kept.ts';

export interface ChosenFile {
  fileName: string;
  contentBase64: string;
}

/** One thing that the planner corrected, which can be taken back by itself. */
export interface Step {
  /** A later step with the same subject takes its place. */
  subject: string;
  label: string;
  correction: unknown;
}

/** What the planner has asked for so far. */
export interface Draft {
  steps: Step[];
  useRemembered: boolean;
  batchId?: string;
  badRowOffset: number;
  rowOffset: number;
  outcome?: Enum<'ImportOutcome'>;
}

export interface Preview {
  draft: Draft;
  input: VariablesOf<typeof PREVIEW>['input'];
  /** The last one, which stays while the next is on its way. */
  report: Report | undefined;
  /** The report is not yet that of the draft. */
  behind: boolean;
  faults: Fault[];
  /** With no changes, it reads again. */
  change(changes?: Partial<Draft>): void;
  correct(step: Step): void;
}

export type Shown = Preview & { report: Report };

/** The server keeps nothing between previews, so each change sends the file again. */
export function usePreview(kind: Kind, file: ChosenFile): Preview {
  const client = useApolloClient();
  const { id: teamId } = useTeam();
  const [draft, setDraft] = useKept<Draft>(file, 'draft', {
    steps: [],
    useRemembered: true,
    badRowOffset: 0,
    rowOffset: 0,
  });
  const [answer, setAnswer] = useState<{ to?: Draft; report?: Report; faults: Fault[] }>({ faults: [] });
  const input = useMemo(() => {
    const { steps, useRemembered, batchId } = draft;
    const corrections = steps.map(({ correction }) => correction);
    return { teamId, kind: API_KINDS[kind], ...file, corrections, useRemembered, batchId };
  }, [draft, teamId, kind, file]);

  // One at a time, and only the latest of those that wait, or quick clicks would each have a large file read.
  const asking = useRef(Promise.resolve());
  useEffect(() => {
    let wanted = true;
    const { badRowOffset, rowOffset, outcome } = draft;
    const variables = { input, first: PAGE_SIZE, badRowOffset, rowOffset, outcome };
    asking.current = asking.current.then(async () => {
      if (!wanted) return;
      const { report, userErrors: faults } = await client
        .mutate({ mutation: PREVIEW, variables, fetchPolicy: 'no-cache' })
        .then(({ data }) => (data as NonNullable<typeof data>).result)
        .catch((error) => ({ report: null, userErrors: [faultOf(error)] }));
      if (!wanted) return;
      // The last bad row of a page was mended.
      if (report?.badRows.length === 0 && badRowOffset > 0) setDraft({ ...draft, badRowOffset: 0 });
      else setAnswer((last) => (report ? { to: draft, report, faults } : { report: last.report, to: draft, faults }));
    });
    return () => {
      wanted = false;
    };
  }, [client, draft, input, setDraft]);

  return {
    draft,
    input,
    report: answer.report,
    behind: answer.to !== draft,
    faults: answer.faults,
    change: (changes) => setDraft((last) => ({ ...last, rowOffset: 0, ...changes })),
    correct: (step) =>
      setDraft((last) => {
        const others = last.steps.filter(({ subject }) => subject !== step.subject);
        return { ...last, rowOffset: 0, steps: [...others, step] };
      }),
  };
}
