import type { ReactNode } from 'react';
import { graphql, nodeOf } from '../api/graphql.ts';
import { useData } from '../api/use-data.ts';
import { day } from '../format/dates.ts';
import { useTeam } from '../shell/session.ts';
import { DayFilter } from '../ui/day-filter.tsx';
import { Filter, SearchBox } from '../ui/list-controls.tsx';
import { useView } from '../ui/use-view.ts';

const CHOICES = graphql(`
  query AuditChoices($teamId: ID!) {
    node(id: $teamId) {
      __typename
      ... on Team {
        auditActors { id name email }
        plans(first: 200, sortBy: DEPARTURE_DATE, direction: DESC) { nodes { id name departureDate } }
      }
    }
  }
`);

export interface AuditFilter {
  search?: string;
  actorId?: string;
  planId?: string;
  from?: string;
  to?: string;
  kinds?: string[];
  actions?: string[];
}

const SUBJECTS: Record<string, AuditFilter & { label: string }> = {
  '': { label: 'Everything' },
  decisions: {
    label: 'Approvals and rejections',
    actions: ['version.endorsed', 'version.approved', 'version.rejected', 'version.revoked'],
  },
  versions: { label: 'Versions', kinds: ['version'] },
  plans: { label: 'Plans and runs', kinds: ['plan', 'run'] },
  shipments: {
    label: 'Shipments',
    actions: [
      'batch.shipments_added',
      'batch.updated',
      'shipment.updated',
      'team.shipments_updated',
      'team.shipments_cancelled',
      'team.shipments_reopened',
    ],
  },
  fleet: {
    label: 'Fleet',
    actions: [
      'vehicle.created',
      'vehicle.updated',
      'vehicle.archived',
      'vehicle.departures_set',
      'vehicle.departures_reset',
      'team.vehicles_imported',
      'team.vehicles_archived',
      'team.vehicles_restored',
    ],
  },
  people: { label: 'People', kinds: ['member', 'invitation'] },
  tokens: { label: 'API tokens', kinds: ['token'] },
  settings: { label: 'Settings', actions: ['team.created', 'team.updated', 'team.categories_updated'] },
};

/** What the address asks for, as the API and the export take it. */
export function useAuditFilter(): AuditFilter {
  const { get, date, choice } = useView();
  const { kinds, actions } = SUBJECTS[choice('about', SUBJECTS)];
  const [search, actorId, planId] = ['search', 'person', 'plan'].map(get);
  return { search, actorId, planId, from: date('from'), to: date('to'), kinds, actions };
}

export function AuditFilters(): ReactNode {
  const { data } = useData(CHOICES, { teamId: useTeam().id });
  const team = data && nodeOf(data, 'Team');
  const { planId } = useAuditFilter();
  const actors = team?.auditActors ?? [];
  const people = actors.map(({ id, name, email }) => {
    const shared = actors.some((other) => other.name === name && other.id !== id);
    return [id, shared ? `${name} (${email})` : name];
  });
  const plans = (team?.plans.nodes ?? []).map(({ id, name, departureDate }) => [id, `${name}, ${day(departureDate)}`]);
  // A link can name a plan that is too old for the list.
  if (planId && !plans.some(([id]) => id === planId)) plans.push([planId, 'One plan']);
  const subjects = Object.entries(SUBJECTS).map(([key, { label }]) => [key, label]);
  return (
    <div className="flex flex-wrap gap-2 [&>select]:w-36 [&>select]:grow sm:[&>select]:max-w-56">
      <SearchBox label="Search the log" />
      <Filter name="about" label="About" options={Object.fromEntries(subjects)} />
      <Filter name="person" label="Person" options={{ '': 'Anyone', ...Object.fromEntries(people) }} />
      <Filter name="plan" label="Plan" options={{ '': 'Any plan', ...Object.fromEntries(plans) }} />
      <div className="flex flex-wrap gap-2">
        <DayFilter name="from" label="From" />
        <DayFilter name="to" label="To" />
      </div>
    </div>
  );
}
