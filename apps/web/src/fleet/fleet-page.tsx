'use client';
import type { ApolloClient } from '@apollo/client';
import type { ReactNode } from 'react';
import { graphql, nodeOf } from '../api/graphql.ts';
import { useData } from '../api/use-data.ts';
import { ListDownloads } from '../downloads/list-downloads.tsx';
import { ImportButton } from '../import/import-button.tsx';
import { useTeam } from '../shell/session.ts';
import { Empty, Loaded, Page } from '../ui/layout.tsx';
import { Filter, SearchBox } from '../ui/list-controls.tsx';
import { useView } from '../ui/use-view.ts';
import { AddVehicleButton } from './vehicle-form.tsx';
import { useVehicleOrder, VEHICLE_PAGE } from './vehicle-list.ts';
import { VehicleTable } from './vehicle-table.tsx';

const VEHICLES = graphql(
  `
  query Vehicles(
    $teamId: ID!, $archived: Boolean!, $search: String, $sortBy: VehicleSortKey!, $direction: SortDirection!,
    $after: String, $today: Date!
  ) {
    node(id: $teamId) {
      __typename
      ... on Team {
        inUse: vehicles(first: 1) { nodes { id } }
        retired: vehicles(first: 1, archived: true) { nodes { id } }
        vehicles(archived: $archived, search: $search, sortBy: $sortBy, direction: $direction, after: $after) {
          ...VehiclePage
        }
      }
    }
  }
`,
  [VEHICLE_PAGE],
);
const MATCHING_IDS = graphql(`
  query MatchingVehicles($teamId: ID!, $archived: Boolean!, $search: String) {
    node(id: $teamId) { __typename ... on Team { vehicles(archived: $archived, search: $search) { ids } } }
  }
`);

const STATES = { FLEET: 'In the fleet', ARCHIVED: 'Archived' };

export function FleetPage(): ReactNode {
  const { id: teamId, today, may } = useTeam();
  const view = useView();
  const filter = { search: view.get('search'), archived: view.choice('state', STATES) === 'ARCHIVED' };
  const order = useVehicleOrder();
  const fleet = useData(VEHICLES, { teamId, ...filter, ...order, after: view.get('after'), today });
  const team = fleet.data && nodeOf(fleet.data, 'Team');
  const any = team && team.inUse.nodes.length + team.retired.nodes.length > 0;

  async function matchingIds(client: ApolloClient): Promise<string[]> {
    const { data } = await client.query({
      query: MATCHING_IDS,
      variables: { teamId, ...filter },
      fetchPolicy: 'no-cache',
    });
    return (data && nodeOf(data, 'Team')?.vehicles.ids) ?? [];
  }
  const actions = (
    <>
      {any && <ListDownloads list="vehicles" filter={filter} />}
      {may('PLANNER') && <ImportButton kind="vehicles" />}
      {may('PLANNER') && <AddVehicleButton />}
    </>
  );
  return (
    <Page title="Fleet" note="The kinds of truck and container that plans can use." actions={actions}>
      <Loaded from={fleet}>
        {() =>
          any ? (
            <>
              <div className="flex flex-wrap gap-2">
                <SearchBox label="Search vehicles" />
                <Filter name="state" label="State" options={STATES} />
              </div>
              <VehicleTable
                key={`${filter.archived}`}
                page={team.vehicles}
                archived={filter.archived}
                matchingIds={matchingIds}
              />
            </>
          ) : (
            <Empty
              title="No vehicles yet"
              note={
                may('PLANNER')
                  ? 'Add a truck or container from a preset or with your own figures, or import a list of them.'
                  : 'They show here once a planner has added some.'
              }
            />
          )
        }
      </Loaded>
    </Page>
  );
}
