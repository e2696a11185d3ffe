import type { ReactNode } from 'react';
import { graphql, nodeOf, type ResultOf } from '../api/graphql.ts';
import { useData } from '../api/use-data.ts';
import { percentRange } from '../format/figures.ts';
import { DayFilter } from '../ui/day-filter.tsx';
import { useView } from '../ui/use-view.ts';
import { Chip } from './chip.tsx';
import type { Period } from './periods.ts';
import { BOUNDS, FULLEST_BY, NONE, type Question } from './question.ts';

export const EXTENT = graphql(`
  fragment Extent on HistoryExtent { from to vehicles { id name } destinations customers }
`);

// Not `node`, which does not give someone who has left the team.
const PLANNERS = graphql(`
  query HistoryPlanner($teamId: ID!, $from: Date!, $to: Date!, $filter: HistoryFilter) {
    node(id: $teamId) {
      __typename
      ... on Team { history(from: $from, to: $to, filter: $filter) { loads(first: 1) { nodes { planner { name } } } } }
    }
  }
`);

interface HistoryFiltersProps {
  question: Question;
  extent: ResultOf<typeof EXTENT>;
  presets: Record<string, Period>;
}

export function HistoryFilters({ question, extent, presets }: HistoryFiltersProps): ReactNode {
  const view = useView();
  const { teamId, from, to, filter } = question;
  const preset = Object.keys(presets).find((name) => presets[name].from === from && presets[name].to === to);
  const { minWeightPercent, maxWeightPercent, minVolumePercent, maxVolumePercent, fullestBy, plannerId } = filter;
  const named = (values: string[], none: string): string[][] => [
    ...values.map((value) => [value, value]),
    [NONE, none],
  ];
  return (
    <div className="space-y-2">
      <div className="grid grid-cols-2 items-center gap-2 sm:flex sm:flex-wrap max-sm:[&>label]:flex-col max-sm:[&>label]:items-stretch max-sm:[&>label]:gap-0.5">
        <select
          className="control max-sm:col-span-2"
          aria-label="Period"
          value={preset ?? ''}
          onChange={({ target }) => view.set({ ...presets[target.value] })}
        >
          {!preset && <option value="">Chosen dates</option>}
          {Object.keys(presets).map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
        <DayFilter name="from" label="From" value={from} />
        <DayFilter name="to" label="To" value={to} />
        <div className="col-span-2 grid grid-cols-2 gap-2 sm:flex sm:flex-wrap">
          <Choice name="vehicleId" label="Vehicle" options={extent.vehicles.map(({ id, name }) => [id, name])} />
          <Choice name="destination" label="Destination" options={named(extent.destinations, 'No destination')} />
          <Choice name="customer" label="Customer" options={named(extent.customers, 'No customer')} />
        </div>
      </div>
      <div className="flex flex-wrap gap-2 empty:hidden">
        {plannerId && <PlannerChip question={{ teamId, from: extent.from, to: extent.to, filter: { plannerId } }} />}
        {fullestBy && <Chip clears={['fullestBy']} label={`Nearest to running out of ${FULLEST_BY[fullestBy]}`} />}
        {BOUNDS.some((bound) => bound in filter) && (
          <Chip
            clears={BOUNDS}
            label={`${percentRange(minWeightPercent, maxWeightPercent)} full by weight, ${percentRange(minVolumePercent, maxVolumePercent)} by volume`}
          />
        )}
      </div>
    </div>
  );
}

/** Pairs and not an object, which would put a name such as "1010" first. */
function Choice({ name, label, options }: { name: string; label: string; options: string[][] }): ReactNode {
  const view = useView();
  const value = view.get(name) ?? '';
  const unlisted = value !== '' && !options.some(([key]) => key === value);
  return (
    <select
      className="control min-w-0 max-sm:first:col-span-2 sm:max-w-56 sm:field-sizing-content"
      aria-label={label}
      value={value}
      onChange={({ target }) => view.set({ [name]: target.value })}
    >
      <option value="">All {label.toLowerCase()}s</option>
      {[...options, ...(unlisted ? [[value, name === 'vehicleId' ? 'Another vehicle' : value]] : [])].map(
        ([key, text]) => (
          <option key={key} value={key}>
            {text}
          </option>
        ),
      )}
    </select>
  );
}

function PlannerChip({ question }: { question: Question }): ReactNode {
  const { data } = useData(PLANNERS, question);
  const name = data && nodeOf(data, 'Team')?.history.loads.nodes[0]?.planner.name;
  return <Chip clears={['plannerId']} label={name ? `Planned by ${name}` : 'One planner'} />;
}
