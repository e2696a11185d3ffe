'use client';
import type { ApolloClient } from '@apollo/client';
import { type ReactNode, useState } from 'react';
import { graphql, nodeOf } from '../api/graphql.ts';
import { useData } from '../api/use-data.ts';
import { ListDownloads } from '../downloads/list-downloads.tsx';
import { ImportButton } from '../import/import-button.tsx';
import { useTeam } from '../shell/session.ts';
import { Empty, Loaded, Page } from '../ui/layout.tsx';
import { Notice } from '../ui/notice.tsx';
import { useView } from '../ui/use-view.ts';
import { AddShipmentButton } from './add-shipment-button.tsx';
import { BulkActions } from './bulk-actions.tsx';
import { ExampleButton } from './example-button.tsx';
import { ShipmentFilters } from './shipment-filters.tsx';
import { SHIPMENT_PAGE, STATES, useShipmentFilter, useShipmentView } from './shipment-list.ts';
import type { Picked } from './shipment-picker.tsx';
import { ShipmentTable } from './shipment-table.tsx';

const SHIPMENTS = graphql(
  `
  query Shipments(
    $teamId: ID!, $filter: ShipmentFilter, $sortBy: ShipmentSortKey!, $direction: SortDirection!, $after: String
  ) {
    node(id: $teamId) {
      __typename
      ... on Team {
        batches(first: 1) { nodes { id } }
        shipments(filter: $filter, sortBy: $sortBy, direction: $direction, after: $after) { ...ShipmentPage }
      }
    }
  }
`,
  [SHIPMENT_PAGE],
);
const MATCHING_IDS = graphql(`
  query MatchingShipments($teamId: ID!, $filter: ShipmentFilter) {
    node(id: $teamId) { __typename ... on Team { shipments(filter: $filter) { ids } } }
  }
`);

export function ShipmentsPage(): ReactNode {
  const { id: teamId, may } = useTeam();
  const { sortBy, direction, after } = useShipmentView();
  const state = useView().choice('state', STATES);
  const filter = useShipmentFilter();
  const shipments = useData(SHIPMENTS, { teamId, filter, sortBy, direction, after });
  const team = shipments.data && nodeOf(shipments.data, 'Team');
  const any = Boolean(team?.batches.nodes.length);
  const [{ selected, outcome }, setSelection] = useState<{ selected: Picked[]; outcome?: string }>({ selected: [] });

  async function matchingIds(client: ApolloClient): Promise<string[]> {
    const { data } = await client.query({
      query: MATCHING_IDS,
      variables: { teamId, filter },
      fetchPolicy: 'no-cache',
    });
    return (data && nodeOf(data, 'Team')?.shipments.ids) ?? [];
  }
  const actions = (
    <>
      {any && <ListDownloads list="shipments" filter={filter} />}
      {may('PLANNER') && <ImportButton kind="shipments" />}
      {may('PLANNER') && <AddShipmentButton />}
    </>
  );
  return (
    <Page title="Shipments" note="A shipment stays open until an approved plan holds all its pieces." actions={actions}>
      {/* Also when the list could not be read, since a filter may be the cause. */}
      {(any || shipments.fault) && <ShipmentFilters />}
      {outcome && <Notice tone="good">{outcome}</Notice>}
      <Loaded from={shipments}>
        {() =>
          team && any ? (
            <div className="card">
              <ShipmentTable
                page={team.shipments}
                selected={selected}
                onSelect={(selected) => setSelection({ selected })}
                matchingIds={matchingIds}
                actions={
                  <BulkActions
                    state={state}
                    selected={selected}
                    done={(outcome) => setSelection({ selected: [], outcome })}
                  />
                }
              />
            </div>
          ) : (
            <Empty
              title="No shipments yet"
              note={
                may('PLANNER')
                  ? 'Import a packing list, add one by hand, or try the source paper’s 42 shipments.'
                  : 'They show here once a planner has added some.'
              }
              actions={may('PLANNER') && <ExampleButton />}
            />
          )
        }
      </Loaded>
    </Page>
  );
}
