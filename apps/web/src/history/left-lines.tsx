import type { ReactNode } from 'react';
import { type Enum, graphql, nodeOf } from '../api/graphql.ts';
import { useData } from '../api/use-data.ts';
import { day } from '../format/dates.ts';
import { counted } from '../format/figures.ts';
import { CargoCells, CargoHeadings } from '../plan/version/cargo-cells.tsx';
import { planUrl } from '../plans/plan-table.tsx';
import { Empty, Loaded } from '../ui/layout.tsx';
import { Link } from '../ui/link.tsx';
import { Filter, Pager, Table } from '../ui/list-controls.tsx';
import { useView } from '../ui/use-view.ts';
import { Chip } from './chip.tsx';
import type { Question } from './question.ts';
import { REASONS } from './reasons.ts';

const LINES = graphql(`
  query HistoryLeftLines(
    $teamId: ID!, $from: Date!, $to: Date!, $filter: HistoryFilter,
    $reason: LeftBehindReason, $shipmentId: ID, $after: String
  ) {
    node(id: $teamId) {
      __typename
      ... on Team {
        history(from: $from, to: $to, filter: $filter) {
          leftBehindLines(reason: $reason, shipmentId: $shipmentId, after: $after) {
            totalCount
            pageInfo { hasNextPage endCursor }
            edges {
              cursor
              node {
                departureDate reference customer destination pieces weightKg volumeM3 reason
                shipment { id }
                plan { id name }
                version { number }
              }
            }
          }
        }
      }
    }
  }
`);

const OPTIONS = { '': 'All reasons', ...REASONS };

export function useLeftFilter(): { reason?: Enum<'LeftBehindReason'>; shipmentId?: string } {
  const view = useView();
  return { reason: view.choice('reason', OPTIONS) || undefined, shipmentId: view.get('shipmentId') };
}

export function LeftLines({ question }: { question: Question }): ReactNode {
  const own = useLeftFilter();
  const reading = useData(LINES, { ...question, ...own, after: useView().get('after') });
  const head = (
    <>
      <CargoHeadings last="Why" />
      <th>Plan</th>
    </>
  );
  return (
    <>
      <div className="flex flex-wrap items-center gap-2">
        <Filter name="reason" label="Reason" options={OPTIONS} />
        {own.shipmentId && <Chip clears={['shipmentId']} label="One shipment" />}
      </div>
      <Loaded from={reading}>
        {(data) => {
          const lines = nodeOf(data, 'Team')?.history.leftBehindLines;
          if (!lines?.totalCount)
            return <Empty title="Nothing was left behind" note="Not in this period, and with these filters." />;
          return (
            <div className="card">
              <Table label="what was left behind" head={head} stacked>
                {lines.edges.map(({ cursor, node: line }) => (
                  <tr key={cursor}>
                    <td className="lead min-w-44 max-w-72">
                      {line.reference}
                      <div className="text-xs text-muted">
                        {[line.customer, line.destination].filter(Boolean).join(' · ')}
                      </div>
                    </td>
                    <CargoCells line={line} />
                    <td className="corner whitespace-nowrap">{REASONS[line.reason]}</td>
                    <td className="wide min-w-44 max-w-72">
                      <Link href={planUrl(line.plan.id, line.version.number)} className="link">
                        {line.plan.name}
                      </Link>
                      <div className="text-xs text-muted">{day(line.departureDate)}</div>
                    </td>
                  </tr>
                ))}
              </Table>
              <Pager pageInfo={lines.pageInfo}>
                {counted(lines.totalCount, 'line')}. A shipment is listed once for each plan that left it.
              </Pager>
            </div>
          );
        }}
      </Loaded>
    </>
  );
}
