'use client';
import type { ReactNode } from 'react';
import { graphql, nodeOf } from '../api/graphql.ts';
import { useData } from '../api/use-data.ts';
import { counted } from '../format/figures.ts';
import { useTeam } from '../shell/session.ts';
import { Empty, Loaded, Page } from '../ui/layout.tsx';
import { Filter, Pager, SearchBox, useOrder } from '../ui/list-controls.tsx';
import { useView } from '../ui/use-view.ts';
import { NewPlanButton } from './new-plan-button.tsx';
import { PLAN_ROW, PlanTable } from './plan-table.tsx';

const PLANS = graphql(
  `
  query Plans($teamId: ID!, $filter: PlanFilter, $sortBy: PlanSortKey!, $direction: SortDirection!, $after: String) {
    node(id: $teamId) {
      __typename
      ... on Team {
        all: plans { totalCount }
        plans(filter: $filter, sortBy: $sortBy, direction: $direction, after: $after) {
          totalCount
          pageInfo { hasNextPage endCursor }
          nodes { ...PlanRow }
        }
      }
    }
  }
`,
  [PLAN_ROW],
);

const STATES = { ANY: 'Any state', SUBMITTED: 'Waiting for approval', APPROVED: 'Approved' };

export function PlansPage(): ReactNode {
  const { id: teamId, may } = useTeam();
  const view = useView();
  const order = useOrder({ DEPARTURE_DATE: 'DESC', NAME: 'ASC' });
  const state = view.choice('state', STATES);
  const filter = { search: view.get('search'), versionStates: state === 'ANY' ? null : [state] };
  const plans = useData(PLANS, { teamId, filter, ...order, after: view.get('after') });
  return (
    <Page
      title="Plans"
      note="Which shipments go on which vehicle, for one departure date."
      actions={may('PLANNER') && <NewPlanButton />}
    >
      <Loaded from={plans}>
        {(data) => {
          const team = nodeOf(data, 'Team');
          if (!team?.all.totalCount)
            return (
              <Empty
                title="No plans yet"
                note={
                  may('PLANNER')
                    ? 'A new plan takes the open shipments and the fleet. Solving it finds the best load.'
                    : 'They show here once a planner has made one.'
                }
              />
            );
          return (
            <>
              <div className="flex flex-wrap gap-2">
                <SearchBox label="Search plans" />
                <Filter name="state" label="State" options={STATES} />
              </div>
              <div className="card">
                <PlanTable plans={team.plans.nodes} order={order} />
                <Pager pageInfo={team.plans.pageInfo}>{counted(team.plans.totalCount, 'plan')}</Pager>
              </div>
            </>
          );
        }}
      </Loaded>
    </Page>
  );
}
