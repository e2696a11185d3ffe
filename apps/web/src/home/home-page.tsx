'use client';
import type { ReactNode } from 'react';
import { graphql, nodeOf } from '../api/graphql.ts';
import { useData } from '../api/use-data.ts';
import { useLiveScreen } from '../api/use-live.ts';
import { daysAfter } from '../format/dates.ts';
import { counted } from '../format/figures.ts';
import { SUBMITTED_VERSION } from '../inbox/submitted-versions.tsx';
import { NewPlanButton } from '../plans/new-plan-button.tsx';
import { useTeam } from '../shell/session.ts';
import { LoadedPage, Page } from '../ui/layout.tsx';
import { Approvals } from './approvals.tsx';
import { longDay, monthOf } from './days.ts';
import { DEPARTURE, Departures } from './departures.tsx';
import { DUE_SHIPMENTS, DueShipments } from './due-shipments.tsx';
import { GettingStarted } from './getting-started.tsx';
import { MONTH_TOTAL, ThisMonth } from './this-month.tsx';

const HOME = graphql(
  `
  query Home($teamId: ID!, $dueBy: Date!, $from: Date!, $to: Date!, $lastFrom: Date!, $lastTo: Date!) {
    node(id: $teamId) {
      __typename
      ... on Team {
        inbox { waiting { ...SubmittedVersion } submitted { ...SubmittedVersion } }
        open: shipments(filter: { states: [OPEN] }) { totalCount }
        due: shipments(filter: { states: [OPEN], dueBy: $dueBy }, sortBy: DUE_DATE, direction: ASC, first: 6) {
          ...DueShipments
        }
        upcomingPlans(first: 6) { totalCount nodes { ...Departure } }
        latest: plans(first: 4) { nodes { ...Departure } }
        month: utilisationTotal(from: $from, to: $to) { ...MonthTotal }
        lastMonth: utilisationTotal(from: $lastFrom, to: $lastTo) { ...MonthTotal }
      }
    }
  }
`,
  [SUBMITTED_VERSION, DUE_SHIPMENTS, DEPARTURE, MONTH_TOTAL],
);

export function HomePage(): ReactNode {
  const { id: teamId, name, today, may } = useTeam();
  const dueBy = daysAfter(today, 1);
  const period = monthOf(today);
  const last = monthOf(daysAfter(period.from, -1));
  useLiveScreen(teamId);
  return (
    <LoadedPage title={name} from={useData(HOME, { teamId, dueBy, ...period, lastFrom: last.from, lastTo: last.to })}>
      {(data) => {
        const team = nodeOf(data, 'Team');
        if (!team) return null;
        const { inbox, open, due, upcomingPlans, latest, month, lastMonth } = team;
        if (latest.nodes.length === 0) return <GettingStarted />;
        const stock = open.totalCount ? counted(open.totalCount, 'open shipment') : 'No open shipments';
        return (
          <Page title={name} note={`${longDay(today)} · ${stock}`} actions={may('PLANNER') && <NewPlanButton />}>
            <div className="grid grid-cols-1 items-start gap-4 lg:grid-cols-2">
              <div className="space-y-4">
                <Approvals {...inbox} />
                <DueShipments due={due} dueBy={dueBy} />
              </div>
              <div className="space-y-4">
                <Departures title="Next departures" count={upcomingPlans.totalCount} plans={upcomingPlans.nodes} />
                {upcomingPlans.totalCount === 0 && <Departures title="Latest plans" plans={latest.nodes} />}
                <ThisMonth total={month} before={lastMonth} />
              </div>
            </div>
          </Page>
        );
      }}
    </LoadedPage>
  );
}
