import type { ReactNode } from 'react';
import { graphql, nodeOf, type ResultOf } from '../api/graphql.ts';
import { useData } from '../api/use-data.ts';
import { day } from '../format/dates.ts';
import { counted } from '../format/figures.ts';
import { useUnits } from '../format/units.ts';
import { loadName } from '../plan/version/version.ts';
import { planUrl } from '../plans/plan-table.tsx';
import { Loaded, Section } from '../ui/layout.tsx';
import { Link } from '../ui/link.tsx';
import { Pager, SortHeading, Table, useOrder } from '../ui/list-controls.tsx';
import { Meter } from '../ui/meter.tsx';
import { useView } from '../ui/use-view.ts';
import { shown, useMeasures } from './measures.ts';
import { NoLoads } from './no-loads.tsx';
import { historyUrl, type Question } from './question.ts';

const LOADS = graphql(`
  query HistoryLoads(
    $teamId: ID!, $from: Date!, $to: Date!, $filter: HistoryFilter,
    $sortBy: CarriedLoadSortKey, $direction: SortDirection, $first: Int, $after: String
  ) {
    node(id: $teamId) {
      __typename
      ... on Team {
        history(from: $from, to: $to, filter: $filter) {
          loads(sortBy: $sortBy, direction: $direction, first: $first, after: $after) {
            totalCount
            pageInfo { hasNextPage endCursor }
            nodes {
              departureDate destinations weightKg volumeM3 cost weightUtilisation volumeUtilisation floorUtilisation
              load { id vehicleName unit }
              plan { id name }
              version { number }
            }
          }
        }
      }
    }
  }
`);

type Load = Extract<ResultOf<typeof LOADS>['node'], { __typename: 'Team' }>['history']['loads']['nodes'][number];

const SORTS = { DEPARTURE_DATE: 'DESC', FILL: 'ASC', WEIGHT_UTILISATION: 'ASC', VOLUME_UTILISATION: 'ASC' } as const;
const FEW = 6;

const placesOf = ({ destinations }: Load): string =>
  destinations.length > 3
    ? `${destinations.slice(0, 2).join(', ')} and ${destinations.length - 2} more`
    : destinations.join(', ');

export function LoadList({ question }: { question: Question }): ReactNode {
  const order = useOrder(SORTS);
  const { weight, volume } = useUnits();
  const { cost, floorUtilisation: floor } = useMeasures();
  const reading = useData(LOADS, { ...question, ...order, after: useView().get('after') });
  const shared = (question.filter.destination ?? question.filter.customer) !== undefined;
  const heading = (by: keyof typeof SORTS, label: string, figure = false): ReactNode => (
    <SortHeading order={order} by={by} figure={figure}>
      {label}
    </SortHeading>
  );
  const head = (
    <>
      {heading('DEPARTURE_DATE', 'Departure')}
      <th>Load</th>
      {heading('WEIGHT_UTILISATION', 'Full by weight')}
      {heading('VOLUME_UTILISATION', 'Full by volume')}
      <th className="figure">Floor</th>
      {heading('FILL', 'Fullest', true)}
      {['Weight', 'Volume', 'Cost'].map((label) => (
        <th key={label} className="figure">
          {label}
        </th>
      ))}
    </>
  );
  return (
    <Loaded from={reading}>
      {(data) => {
        const loads = nodeOf(data, 'Team')?.history.loads;
        if (!loads?.totalCount) return <NoLoads question={question} />;
        return (
          <div className="card">
            <Table label="loads" head={head} stacked>
              {loads.nodes.map((load) => (
                <tr key={load.load.id}>
                  <td className="under whitespace-nowrap">{day(load.departureDate)}</td>
                  <LoadCell load={load} detail={load.plan.name} />
                  <FillCells load={load} />
                  <td className="figure">{shown(floor, load.floorUtilisation)}</td>
                  <td className="figure max-sm:hidden">
                    {floor.format(Math.max(load.weightUtilisation, load.volumeUtilisation, load.floorUtilisation ?? 0))}
                  </td>
                  <td className="figure">{weight(load.weightKg)}</td>
                  <td className="figure">{volume(load.volumeM3)}</td>
                  <td className="figure">{shown(cost, load.cost)}</td>
                </tr>
              ))}
            </Table>
            <Pager pageInfo={loads.pageInfo}>
              {counted(loads.totalCount, 'load')}
              {shared && '. Weight, volume and cost are the share that the filter selects.'}
            </Pager>
          </div>
        );
      }}
    </Loaded>
  );
}

export function EmptiestLoads({ question }: { question: Question }): ReactNode {
  const reading = useData(LOADS, { ...question, sortBy: 'FILL', direction: 'ASC', first: FEW });
  const all = (
    <Link href={historyUrl(question, { tab: 'loads', sort: 'FILL' })} className="button">
      See all loads
    </Link>
  );
  const head = ['Load', 'Full by weight', 'Full by volume'].map((label) => <th key={label}>{label}</th>);
  return (
    <Section title="The emptiest loads" actions={all}>
      <Loaded from={reading}>
        {(data) => (
          <Table label="the emptiest loads" head={head}>
            {nodeOf(data, 'Team')?.history.loads.nodes.map((load) => (
              <tr key={load.load.id}>
                <LoadCell load={load} detail={day(load.departureDate)} />
                <FillCells load={load} />
              </tr>
            ))}
          </Table>
        )}
      </Loaded>
    </Section>
  );
}

function LoadCell({ load, detail }: { load: Load; detail: string }): ReactNode {
  return (
    <td className="lead w-1/2 min-w-32 sm:min-w-44">
      <Link href={planUrl(load.plan.id, load.version.number)} className="link">
        {loadName(load.load)}
      </Link>
      <div className="text-xs text-muted">{[detail, placesOf(load)].filter(Boolean).join(' · ')}</div>
    </td>
  );
}

function FillCells({ load }: { load: Load }): ReactNode {
  return (['weightUtilisation', 'volumeUtilisation'] as const).map((key) => (
    <td key={key} className="w-1/4">
      <Meter fraction={load[key]} />
    </td>
  ));
}
