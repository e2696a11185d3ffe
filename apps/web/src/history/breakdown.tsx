import type { ReactNode } from 'react';
import { Loaded, Section } from '../ui/layout.tsx';
import { Link } from '../ui/link.tsx';
import { Filter, type Order, SortHeading, Table, useFirstFew } from '../ui/list-controls.tsx';
import { Meter } from '../ui/meter.tsx';
import { useView } from '../ui/use-view.ts';
import { Change } from './change.tsx';
import { type MeasureKey, shown, useMeasures } from './measures.ts';
import type { Figures, Question } from './question.ts';
import { loadsUrl, type Row, type Rows, useRows } from './rows.ts';

export const GROUPINGS = {
  DESTINATION: 'Destination',
  CUSTOMER: 'Customer',
  VEHICLE: 'Vehicle',
  PLANNER: 'Planner',
  DAY: 'Day',
  WEEK: 'Week',
  MONTH: 'Month',
};
const OPTIONS = Object.fromEntries(Object.entries(GROUPINGS).map(([key, name]) => [key, `By ${name.toLowerCase()}`]));
const SHARED = 'A shared load counts in each of its rows, with that share of its cargo, capacity and cost.';

interface BreakdownProps {
  question: Question;
  total: Figures;
}

export function Breakdown({ question, total }: BreakdownProps): ReactNode {
  const groupBy = useView().choice('by', GROUPINGS);
  const note = groupBy === 'DESTINATION' || groupBy === 'CUSTOMER' ? SHARED : undefined;
  return (
    <Section title="Breakdown" note={note} actions={<Filter name="by" label="Group" options={OPTIONS} />}>
      <Loaded from={useRows(question, groupBy)}>
        {(history) => <RowTable question={question} total={total} history={history} name={GROUPINGS[groupBy]} />}
      </Loaded>
    </Section>
  );
}

/** What a row stands for, in any period. A row of time has no such twin. */
const identityOf = (row: Row): string | null => row.vehicle?.id ?? row.planner?.id ?? row.destination ?? row.customer;

function RowTable({ question, total, history, name }: BreakdownProps & { history: Rows; name: string }): ReactNode {
  const view = useView();
  const measures = useMeasures();
  const keys = (Object.keys(measures) as MeasureKey[]).filter((key) => total[key] !== null);
  const sortBy = view.choice('sort', { label: name, ...measures });
  const order: Order<typeof sortBy> = { sortBy, direction: view.get('direction') === 'DESC' ? 'DESC' : 'ASC' };
  const rising =
    sortBy === 'label' ? history.rows : history.rows.toSorted((a, b) => (a[sortBy] ?? -1) - (b[sortBy] ?? -1));
  const [rows, more] = useFirstFew(order.direction === 'ASC' ? rising : rising.toReversed());
  const earlier = new Map(history.previous?.rows.map((row) => [identityOf(row), row]));
  earlier.delete(null);

  const head = (
    <>
      <SortHeading order={order} by="label">
        {name}
      </SortHeading>
      {keys.map((key) => (
        <SortHeading
          key={key}
          order={order}
          by={key}
          figure={key !== 'weightUtilisation' && key !== 'volumeUtilisation'}
        >
          {measures[key].label}
        </SortHeading>
      ))}
    </>
  );
  function cell(row: Row, key: MeasureKey): ReactNode {
    const change = <Change measure={measures[key]} now={row[key]} before={earlier.get(identityOf(row))?.[key]} />;
    if (key !== 'weightUtilisation' && key !== 'volumeUtilisation')
      return (
        <td key={key} className="figure">
          {shown(measures[key], row[key])}
        </td>
      );
    return (
      <td key={key} className="w-1/5">
        <div className="flex items-center gap-x-2 max-sm:flex-wrap sm:*:first:flex-1">
          <Meter fraction={row[key]} />
          {earlier.size > 0 && <span className="shrink-0 sm:w-16">{change}</span>}
        </div>
      </td>
    );
  }
  return (
    <>
      <Table label="utilisation" head={head} stacked>
        {rows.map((row) => (
          <tr key={identityOf(row) ?? row.label}>
            <td className="lead min-w-32 max-w-56 tabular-nums">
              <Link href={loadsUrl(question, row)} className="link">
                {row.label}
              </Link>
            </td>
            {keys.map((key) => cell(row, key))}
          </tr>
        ))}
      </Table>
      {more}
    </>
  );
}
