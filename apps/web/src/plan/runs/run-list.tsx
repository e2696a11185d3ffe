import type { ReactNode } from 'react';
import { graphql, nodeOf } from '../../api/graphql.ts';
import { useData } from '../../api/use-data.ts';
import { moment } from '../../format/dates.ts';
import { counted, decimal, percent, spelt } from '../../format/figures.ts';
import { planUrl } from '../../plans/plan-table.tsx';
import { StateBadge } from '../../ui/badge.tsx';
import { DialogButton } from '../../ui/dialog.tsx';
import { Loaded, Section } from '../../ui/layout.tsx';
import { Link } from '../../ui/link.tsx';
import { Table } from '../../ui/list-controls.tsx';
import { ALTERNATIVES, type Plan, type Run } from '../plan.ts';
import { ProgressChart, useMeasure } from './progress-chart.tsx';

const COURSE = graphql(`
  query RunCourse($runId: ID!) { node(id: $runId) { __typename ... on Run { progress { elapsedMs objective bound } } } }
`);

const ENDINGS = { PROVEN: 'proven best', TIME: 'time was up', WORK: 'all work done', STOPPED: 'stopped' };

export function RunList({ plan }: { plan: Plan }): ReactNode {
  const { nodes: runs, totalCount } = plan.runs;
  if (runs.length === 0) return null;
  const head = (
    <>
      <th>Started</th>
      <th>Settings</th>
      <th className="figure">Took</th>
      <th>State</th>
      <th>Outcome</th>
    </>
  );
  return (
    <Section title="Runs" note={totalCount > runs.length && `The latest ${runs.length} of ${decimal(totalCount)}.`}>
      <Table label="runs" head={head} stacked>
        {runs.map((run) => (
          <RunRow key={run.id} plan={plan} run={run} />
        ))}
      </Table>
    </Section>
  );
}

function RunRow({ plan, run }: { plan: Plan; run: Run }): ReactNode {
  const { version, elapsedMs } = run;
  const settings = [
    run.alternative ? ALTERNATIVES[run.alternative] : spelt(run.goal),
    `up to ${decimal(run.timeLimitSeconds)} s`,
    run.keepLoads && 'moving little',
    run.algorithm === 'HGA' && !run.alternative && 'the paper’s algorithm',
    run.weightShare !== 0.5 && `weight counts ${percent(run.weightShare)}`,
    run.seed !== 1 && `seed ${run.seed}`,
  ];
  const took = elapsedMs !== null && `${decimal(elapsedMs / 1000, 2)} s`;
  return (
    <tr>
      <td className="lead whitespace-nowrap">
        {moment(run.createdAt)} <span className="text-muted">· {run.startedBy.name}</span>
      </td>
      <td className="min-w-36">{settings.filter(Boolean).join(', ')}</td>
      <td className="figure">
        {version ? (
          <DialogButton label={took} title={`The search for version ${version.number}`} className="link">
            {() => <Course plan={plan} run={run} />}
          </DialogButton>
        ) : (
          took
        )}
      </td>
      <td className="corner">
        <StateBadge state={run.state} />
      </td>
      <td className="wide min-w-48">
        {run.failure?.message}
        {version && (
          <>
            <Link href={planUrl(plan.id, version.number)} className="link underline">
              Version {version.number}
            </Link>
            <span className="text-muted">
              : {counted(version.loadCount, 'vehicle')}
              {run.stopReason && `, ${ENDINGS[run.stopReason]}`}
            </span>
          </>
        )}
      </td>
    </tr>
  );
}

function Course({ plan, run }: { plan: Plan; run: Run }): ReactNode {
  const measure = useMeasure(plan, run);
  return (
    <Loaded from={useData(COURSE, { runId: run.id })}>
      {(data) => (
        <ProgressChart measure={measure} points={nodeOf(data, 'Run')?.progress ?? []} untilMs={run.elapsedMs ?? 0} />
      )}
    </Loaded>
  );
}
