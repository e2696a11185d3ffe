import type { ReactNode } from 'react';
import { graphql, nodeOf } from '../api/graphql.ts';
import { useData } from '../api/use-data.ts';
import { decimal } from '../format/figures.ts';
import { Loaded, Section } from '../ui/layout.tsx';
import { Link } from '../ui/link.tsx';
import { Filter, Table } from '../ui/list-controls.tsx';
import { useView } from '../ui/use-view.ts';
import { useMeasures } from './measures.ts';
import { historyUrl, type Question } from './question.ts';
import { REASONS } from './reasons.ts';

const LEFT = graphql(`
  query HistoryLeftBehind($teamId: ID!, $from: Date!, $to: Date!, $filter: HistoryFilter, $groupBy: LeftBehindGrouping!) {
    node(id: $teamId) {
      __typename
      ... on Team {
        history(from: $from, to: $to, filter: $filter) {
          leftBehind(groupBy: $groupBy, first: 11) {
            label count weightKg commonestReason customer destination shipment { id description }
          }
        }
      }
    }
  }
`);

const GROUPINGS = {
  SHIPMENT: 'By shipment',
  REASON: 'By reason',
  CUSTOMER: 'By customer',
  DESTINATION: 'By destination',
};
const FEW = 6;

export function LeftMostOften({ question }: { question: Question }): ReactNode {
  const groupBy = useView().choice('left', GROUPINGS);
  const { weightKg: weight } = useMeasures();
  const head = (
    <>
      <th>What</th>
      {groupBy !== 'REASON' && <th>Mostly because</th>}
      <th className="figure">Times</th>
      <th className="figure">Weight</th>
    </>
  );
  return (
    <Section title="Left behind most often" actions={<Filter name="left" label="Left behind" options={GROUPINGS} />}>
      <Loaded from={useData(LEFT, { ...question, groupBy })}>
        {(data) => {
          const rows = nodeOf(data, 'Team')?.history.leftBehind ?? [];
          if (rows.length === 0) return <p className="px-4 pb-4 text-muted">Nothing was left behind.</p>;
          return (
            <Table label="what was left behind most often" head={head} stacked>
              {rows.slice(0, groupBy === 'REASON' ? undefined : FEW).map((row) => {
                const { shipment, customer, destination, commonestReason } = row;
                const reason = (shipment ?? customer ?? destination) === null ? commonestReason : undefined;
                const own = { shipmentId: shipment?.id, customer, destination, reason };
                return (
                  <tr key={JSON.stringify(own)}>
                    <td className="lead min-w-32 max-w-56">
                      <Link href={historyUrl(question, { tab: 'left', ...own })} className="link">
                        {reason ? REASONS[reason] : row.label}
                      </Link>
                      <div className="truncate text-xs text-muted">{shipment?.description}</div>
                    </td>
                    {groupBy !== 'REASON' && <td className="under whitespace-nowrap">{REASONS[commonestReason]}</td>}
                    <td className="figure">{decimal(row.count)}</td>
                    <td className="figure">{weight.format(row.weightKg)}</td>
                  </tr>
                );
              })}
            </Table>
          );
        }}
      </Loaded>
    </Section>
  );
}
