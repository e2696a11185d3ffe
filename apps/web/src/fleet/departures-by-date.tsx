import type { ReactNode } from 'react';
import { graphql, nodeOf } from '../api/graphql.ts';
import { useAction } from '../api/use-action.ts';
import { useData } from '../api/use-data.ts';
import { day } from '../format/dates.ts';
import { decimal } from '../format/figures.ts';
import { useTeam, useToday } from '../shell/session.ts';
import { type FieldSpec, readFields } from '../ui/field-values.ts';
import { Fields, Form } from '../ui/form.tsx';
import { Loaded } from '../ui/layout.tsx';
import { Faults } from '../ui/notice.tsx';
import type { Vehicle } from './fleet.ts';
import { periodsOf } from './periods.ts';

const OVERRIDES = graphql(`
  query CountOverrides($vehicleId: ID!) {
    node(id: $vehicleId) { __typename ... on Vehicle { countOverrides { date count } } }
  }
`);
const SET = graphql(`
  mutation SetCountOverrides($input: VehicleCountOverridesSetInput!) {
    result: vehicleCountOverridesSet(input: $input) { userErrors { code field message } }
  }
`);
const CLEAR = graphql(`
  mutation ClearCountOverrides($input: VehicleCountOverridesClearInput!) {
    result: vehicleCountOverridesClear(input: $input) { userErrors { code field message } }
  }
`);

const FIELDS: FieldSpec[] = [
  { name: 'from', label: 'First day', kind: 'date', required: true },
  { name: 'to', label: 'Last day', kind: 'date', hint: 'Leave it empty for one day.' },
  {
    name: 'count',
    label: 'Departures on each',
    kind: 'integer',
    placeholder: 'As many as needed',
    hint: '0 for a holiday or a day in the workshop.',
  },
];

/** The days on which a vehicle offers more or fewer departures than usual. */
export function DeparturesByDate({ vehicle }: { vehicle: Vehicle }): ReactNode {
  const vehicleId = vehicle.id;
  const planner = useTeam().may('PLANNER');
  const today = useToday();
  const reading = useData(OVERRIDES, { vehicleId });
  const set = useAction(SET);
  const clear = useAction(CLEAR);
  const usual = vehicle.count === null ? 'as many as needed' : `${decimal(vehicle.count)} a day`;
  return (
    <div className="space-y-4">
      <p className="text-muted">Usually {usual}. A day never offers fewer than its approved plans use.</p>
      {planner && (
        <Form
          attempt={set}
          submit="Set departures"
          onSubmit={(form) => set.run({ vehicleId, ...readFields<{ from: string }>(form, FIELDS) })}
        >
          <Fields specs={FIELDS} values={{ count: 0 }} />
        </Form>
      )}
      <Faults faults={clear.faults} />
      <Loaded from={reading}>
        {(data) => {
          const all = periodsOf(nodeOf(data, 'Vehicle')?.countOverrides ?? []);
          const periods = [...all.filter(({ to }) => to >= today), ...all.filter(({ to }) => to < today).reverse()];
          if (periods.length === 0) return <p>No day differs yet.</p>;
          return (
            <ul className="card divide-y divide-line" aria-label="Days that differ">
              {periods.map(({ from, to, count }) => {
                const days = from === to ? day(from) : `${day(from)} to ${day(to)}`;
                return (
                  <li key={from} className={`flex items-center gap-3 px-3 py-2 ${to < today ? 'text-muted' : ''}`}>
                    <span className="min-w-0 flex-1">{days}</span>
                    <span className="figure font-medium">
                      {count === null ? 'As needed' : `${decimal(count)} a day`}
                    </span>
                    {planner && (
                      <button
                        type="button"
                        className="link"
                        aria-label={`Reset ${days}`}
                        onClick={() => clear.run({ vehicleId, from, to })}
                      >
                        Reset
                      </button>
                    )}
                  </li>
                );
              })}
            </ul>
          );
        }}
      </Loaded>
    </div>
  );
}
