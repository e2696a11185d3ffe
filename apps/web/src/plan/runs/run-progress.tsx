import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import { graphql } from '../../api/graphql.ts';
import { useAction } from '../../api/use-action.ts';
import { useLive } from '../../api/use-live.ts';
import { decimal } from '../../format/figures.ts';
import { useTeam } from '../../shell/session.ts';
import { Faults } from '../../ui/notice.tsx';
import { ALTERNATIVES, isUnderway, type Plan, type Run } from '../plan.ts';
import { ProgressChart, progressSentence, useMeasure } from './progress-chart.tsx';

const PROGRESS = graphql(`
  subscription RunProgress($runId: ID!) { runUpdated(runId: $runId) { state progress { elapsedMs objective bound } } }
`);
const STOP = graphql(`
  mutation StopRun($input: RunStopInput!) { result: runStop(input: $input) { userErrors { code field message } } }
`);
const CANCEL = graphql(`
  mutation CancelRun($input: RunCancelInput!) { result: runCancel(input: $input) { userErrors { code field message } } }
`);

const TICK_MS = 500;
/** Where a proxy lets no WebSocket through, the page still learns that the run has ended. */
const TICKS_A_POLL = 6;

export function RunProgress({ plan, run, refresh }: { plan: Plan; run: Run; refresh(): void }): ReactNode {
  const { id: runId, alternative } = run;
  const measure = useMeasure(plan, run);
  const live = useLive(PROGRESS, { runId })?.runUpdated;
  const { state, progress } = live ?? { state: run.state, progress: [] };
  const stop = useAction(STOP);
  const cancel = useAction(CANCEL);
  const last = progress.at(-1);

  // A search reports only improvements, so the time since the last one is counted here.
  const [clock, setClock] = useState({ ticks: 0, elapsedMs: 0 });
  const tick = useEffectEvent(() => {
    const ticks = clock.ticks + 1;
    const elapsedMs = last ? Math.max(last.elapsedMs, clock.elapsedMs + TICK_MS) : 0;
    setClock({ ticks, elapsedMs: Math.min(elapsedMs, run.timeLimitSeconds * 1000) });
    if (!isUnderway({ state }) || (!live && ticks % TICKS_A_POLL === 0)) refresh();
  });
  useEffect(() => {
    const timer = setInterval(tick, TICK_MS);
    return () => clearInterval(timer);
  }, []);

  const sentence = last && progressSentence(measure, last);
  const name = alternative ? ALTERNATIVES[alternative] : 'Run';
  return (
    <section className="card space-y-3 p-4" aria-label={`${name} in progress`}>
      <div className="flex flex-wrap items-start justify-between gap-3">
        <div className="min-w-0">
          <p role="status" className="font-medium">
            {alternative && `${name}: `}
            {state === 'QUEUED' ? 'Waiting for a worker…' : `Solving, for up to ${decimal(run.timeLimitSeconds)} s…`}
          </p>
          {sentence && <p className="text-muted tabular-nums">{sentence}</p>}
        </div>
        {useTeam().may('PLANNER') && (
          <div className="flex flex-wrap gap-2">
            <button type="button" className="button" disabled={state === 'QUEUED'} onClick={() => stop.run({ runId })}>
              Stop and keep the best
            </button>
            <button type="button" className="button" onClick={() => cancel.run({ runId })}>
              Cancel
            </button>
          </div>
        )}
      </div>
      <ProgressChart measure={measure} points={progress} untilMs={clock.elapsedMs} />
      <Faults faults={[...stop.faults, ...cancel.faults]} />
    </section>
  );
}
