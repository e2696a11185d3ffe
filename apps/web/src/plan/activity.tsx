import Link from 'next/link';
import type { ReactNode } from 'react';
import { graphql, nodeOf } from '../api/graphql.ts';
import { useData } from '../api/use-data.ts';
import { moment } from '../format/dates.ts';
import { counted, decimal, percent, spelt } from '../format/figures.ts';
import { planUrl } from '../plans/plan-table.tsx';
import { StateBadge } from '../ui/badge.tsx';
import { Loaded, Section } from '../ui/layout.tsx';
import { Pager, Table } from '../ui/list-controls.tsx';
import { useView } from '../ui/use-view.ts';
import type { Plan, Run } from './plan.ts';

const TIMELINE = graphql(`
  query Timeline($planId: ID!, $after: String) {
    node(id: $planId) {
      __typename
      ... on Plan {
        auditEvents(after: $after) {
          totalCount
          pageInfo { hasNextPage endCursor }
          edges { cursor node { action details createdAt actor { name } } }
        }
      }
    }
  }
`);

const DEEDS: Record<string, string> = {
  'plan.created': 'created the plan',
  'plan.updated': 'changed the plan',
  'plan.pins_updated': 'changed the pins',
  'run.started': 'started a run',
  'run.stopped': 'stopped a run',
  'run.cancelled': 'cancelled a run',
  'run.failed': 'got no plan from a run',
  'version.created': 'made version',
  'version.submitted': 'submitted version',
  'version.withdrawn': 'withdrew version',
  'version.endorsed': 'gave one of the approvals for version',
  'version.approved': 'approved version',
  'version.rejected': 'rejected version',
  'version.revoked': 'revoked version',
  'version.superseded': 'superseded version',
};
const ENDINGS = { PROVEN: 'proven', TIME: 'time was up', WORK: 'all work done', STOPPED: 'stopped' };

export function Activity({ plan }: { plan: Plan }): ReactNode {
  const head = (
    <>
      <th>Started</th>
      <th>Settings</th>
      <th className="figure">Took</th>
      <th>State</th>
      <th>Outcome</th>
    </>
  );
  const runs = plan.runs.nodes;
  return (
    <>
      {runs.length > 0 && (
        <Section title="Runs">
          <Table label="runs" head={head}>
            {runs.map((run) => (
              <RunRow key={run.id} planId={plan.id} run={run} />
            ))}
          </Table>
        </Section>
      )}
      <Timeline key={runs.map(({ state }) => state).join()} planId={plan.id} />
    </>
  );
}

function RunRow({ planId, run }: { planId: string; run: Run }): ReactNode {
  const settings = [
    spelt(run.goal),
    `up to ${decimal(run.timeLimitSeconds)} s`,
    run.algorithm === 'HGA' && 'the paper’s algorithm',
    run.weightShare !== 0.5 && `weight counts ${percent(run.weightShare)}`,
    run.seed !== 1 && `seed ${run.seed}`,
  ];
  return (
    <tr>
      <td className="whitespace-nowrap">
        {moment(run.createdAt)} <span className="text-muted">· {run.startedBy.name}</span>
      </td>
      <td className="min-w-36">{settings.filter(Boolean).join(', ')}</td>
      <td className="figure">{run.elapsedMs !== null && `${decimal(run.elapsedMs / 1000, 2)} s`}</td>
      <td>
        <StateBadge state={run.state} />
      </td>
      <td className="min-w-48">
        {run.failure?.message}
        {run.version && (
          <Link href={planUrl(planId, run.version.number)} className="link">
            Version {run.version.number}
            {run.stopReason && `, ${ENDINGS[run.stopReason]}`}
          </Link>
        )}
      </td>
    </tr>
  );
}

function Timeline({ planId }: { planId: string }): ReactNode {
  const timeline = useData(TIMELINE, { planId, after: useView().get('after') });
  return (
    <Loaded from={timeline}>
      {(data) => {
        const events = nodeOf(data, 'Plan')?.auditEvents;
        if (!events) return null;
        return (
          <Section title="Timeline">
            <ol>
              {events.edges.map(({ cursor, node: { action, actor, createdAt, details } }) => {
                const { number, comment } = details as { number?: number; comment?: string };
                return (
                  <li key={cursor} className="flex flex-wrap justify-between gap-x-3 border-t border-line px-4 py-2">
                    <span className="min-w-0">
                      <b className="font-medium">{actor?.name ?? 'Loadwright'}</b> {DEEDS[action] ?? action} {number}
                      {comment && <span className="text-muted">: “{comment}”</span>}
                    </span>
                    <span className="text-muted">{moment(createdAt)}</span>
                  </li>
                );
              })}
            </ol>
            <Pager pageInfo={events.pageInfo}>{counted(events.totalCount, 'event')}</Pager>
          </Section>
        );
      }}
    </Loaded>
  );
}
