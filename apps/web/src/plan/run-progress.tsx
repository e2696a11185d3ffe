import { type ReactNode, useEffect, useEffectEvent } from 'react';
import { graphql, nodeOf } from '../api/graphql.ts';
import { useAction } from '../api/use-action.ts';
import { useData } from '../api/use-data.ts';
import { decimal, percent } from '../format/figures.ts';
import { useTeam } from '../shell/session.ts';
import { Faults, Notice } from '../ui/notice.tsx';
import { isUnderway, type Run } from './plan.ts';

const PROGRESS = graphql(`
  query RunProgress($runId: ID!) {
    node(id: $runId) { __typename ... on Run { state progress { objective bound } } }
  }
`);
const STOP = graphql(`
  mutation StopRun($input: RunStopInput!) { result: runStop(input: $input) { userErrors { code field message } } }
`);
const CANCEL = graphql(`
  mutation CancelRun($input: RunCancelInput!) { result: runCancel(input: $input) { userErrors { code field message } } }
`);

const POLL_MS = 400;

export function RunProgress({ run, onEnd }: { run: Run; onEnd(): void }): ReactNode {
  const runId = run.id;
  const { data, fault, refresh } = useData(PROGRESS, { runId });
  const stop = useAction(STOP);
  const cancel = useAction(CANCEL);
  const { state, progress } = (data && nodeOf(data, 'Run')) ?? { state: run.state, progress: [] };
  const tick = useEffectEvent(() => (isUnderway({ state }) ? refresh() : onEnd()));
  useEffect(() => {
    const timer = setInterval(tick, POLL_MS);
    return () => clearInterval(timer);
  }, []);

  const { objective = null, bound = null } = progress.at(-1) ?? {};
  const figure = (value: number): string => (run.goal === 'FILL' ? percent(value) : decimal(value, 2));
  // Rounded away from the plan, so that the claim stays true.
  const outward = (value: number): number =>
    run.goal === 'FILL' ? Math.ceil(value * 1000) / 1000 : Math.floor(value * 100) / 100;
  const buttons = useTeam().may('PLANNER') && (
    <>
      <button type="button" className="button" disabled={objective === null} onClick={() => stop.run({ runId })}>
        Stop and keep the best
      </button>
      <button type="button" className="button" onClick={() => cancel.run({ runId })}>
        Cancel
      </button>
    </>
  );
  return (
    <>
      <Notice tone="accent" action={buttons}>
        <p className="font-medium">
          {state === 'QUEUED' ? 'Waiting for a worker…' : `Solving, for up to ${decimal(run.timeLimitSeconds)} s…`}
        </p>
        {objective !== null && (
          <p aria-live="off" className="tabular-nums">
            Best {run.goal === 'FILL' ? 'fill' : 'cost'} so far: {figure(objective)}.
            {bound !== null && ` No plan can beat ${figure(outward(bound))}.`}
          </p>
        )}
      </Notice>
      <Faults faults={[...(fault ? [fault] : []), ...stop.faults, ...cancel.faults]} />
    </>
  );
}
