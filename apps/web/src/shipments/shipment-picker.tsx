import { X } from 'lucide-react';
import { type ReactNode, useId, useState } from 'react';
import { graphql, nodeOf } from '../api/graphql.ts';
import { useData } from '../api/use-data.ts';
import { useUnits } from '../format/units.ts';
import { useTeam } from '../shell/session.ts';
import { Loaded } from '../ui/layout.tsx';

const MATCHES = graphql(`
  query ShipmentMatches($teamId: ID!, $search: String) {
    node(id: $teamId) {
      __typename
      ... on Team {
        shipments(first: 30, sortBy: REFERENCE, filter: { search: $search, states: [OPEN, ALLOCATED] }) {
          nodes { id reference weightKg batch { name } }
        }
      }
    }
  }
`);

export interface Picked {
  id: string;
  reference: string;
}

interface PickerProps {
  label: string;
  picked: Picked[];
  onChange(picked: Picked[]): void;
  /** One that is not on offer. */
  except?: string;
}

/** Chooses some of the team's shipments by searching for them. */
export function ShipmentPicker({ label, picked, onChange, except }: PickerProps): ReactNode {
  const id = useId();
  const [search, setSearch] = useState('');
  const pick = (shipment: Picked): void => {
    onChange([...picked, shipment]);
    setSearch('');
    document.getElementById(id)?.focus();
  };
  return (
    <div className="space-y-1.5">
      <label htmlFor={id} className="block font-medium">
        {label}
      </label>
      <div className="flex flex-wrap gap-1.5 empty:hidden">
        {picked.map((shipment) => (
          <button
            key={shipment.id}
            type="button"
            className="inline-flex items-center gap-1 rounded bg-well px-2 py-1"
            aria-label={`Remove ${shipment.reference}`}
            onClick={() => onChange(picked.filter((other) => other !== shipment))}
          >
            {shipment.reference} <X aria-hidden className="size-3" />
          </button>
        ))}
      </div>
      <input
        id={id}
        type="search"
        className="control w-full"
        placeholder="Search shipments"
        autoComplete="off"
        maxLength={200}
        value={search}
        onChange={({ target }) => setSearch(target.value)}
        onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
      />
      {search.trim() && <Matches search={search} hidden={[except, ...picked.map(({ id }) => id)]} onPick={pick} />}
    </div>
  );
}

function Matches({
  search,
  hidden,
  onPick,
}: {
  search: string;
  hidden: unknown[];
  onPick(shipment: Picked): void;
}): ReactNode {
  const { weight } = useUnits();
  const matches = useData(MATCHES, { teamId: useTeam().id, search });
  return (
    <Loaded from={matches}>
      {(data) => {
        const offered = nodeOf(data, 'Team')?.shipments.nodes.filter(({ id }) => !hidden.includes(id)) ?? [];
        return (
          <div className="card max-h-44 overflow-y-auto">
            {offered.length === 0 && <p className="px-3 py-1.5 text-muted">No shipments match.</p>}
            {offered.map((shipment) => (
              <button
                key={shipment.id}
                type="button"
                className="block w-full px-3 py-1.5 text-left hover:bg-well"
                onClick={() => onPick(shipment)}
              >
                {shipment.reference}{' '}
                <span className="text-muted">
                  · {weight(shipment.weightKg)} · {shipment.batch.name}
                </span>
              </button>
            ))}
          </div>
        );
      }}
    </Loaded>
  );
}
