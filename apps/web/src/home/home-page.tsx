'use client';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { graphql, nodeOf } from '../api/graphql.ts';
import { useData } from '../api/use-data.ts';
import { useLiveScreen } from '../api/use-live.ts';
import { counted } from '../format/figures.ts';
import { useUnits } from '../format/units.ts';
import { SUBMITTED_VERSION, SubmittedVersions } from '../inbox/submitted-versions.tsx';
import { NewPlanButton } from '../plans/new-plan-button.tsx';
import { PLAN_ROW, PlanTable } from '../plans/plan-table.tsx';
import { useTeam } from '../shell/session.ts';
import { Loaded, Page, Section } from '../ui/layout.tsx';
import { GettingStarted } from './getting-started.tsx';

const HOME = graphql(
  `
  query Home($teamId: ID!) {
    node(id: $teamId) {
      __typename
      ... on Team {
        shipments { totalCount }
        open: shipments(filter: { states: [OPEN] }) { totalCount totals { weightKg volumeM3 } }
        vehicles { totalCount }
        plans(first: 8) { totalCount nodes { ...PlanRow } }
        waiting: versions(states: [SUBMITTED]) { nodes { ...SubmittedVersion } }
      }
    }
  }
`,
  [PLAN_ROW, SUBMITTED_VERSION],
);

export function HomePage(): ReactNode {
  const { id: teamId, name, may } = useTeam();
  const units = useUnits();
  useLiveScreen(teamId);
  return (
    <Loaded from={useData(HOME, { teamId })}>
      {(data) => {
        const team = nodeOf(data, 'Team');
        if (!team) return null;
        const { shipments, open, vehicles, plans, waiting } = team;
        if (plans.totalCount === 0)
          return (
            <Page title={name} note="Three steps lead from a list of shipments to a loading plan.">
              <GettingStarted shipments={shipments.totalCount} vehicles={vehicles.totalCount} />
            </Page>
          );
        const cargo = `${units.weight(open.totals.weightKg)} and ${units.volume(open.totals.volumeM3)}`;
        const note = open.totalCount ? `${counted(open.totalCount, 'open shipment')}: ${cargo}.` : 'No open shipments.';
        return (
          <Page title={name} note={note} actions={may('PLANNER') && <NewPlanButton />}>
            <SubmittedVersions title="Waiting for approval" versions={waiting.nodes} action="Review" />
            <Section
              title="Latest plans"
              actions={
                <Link href="/plans" className="link">
                  All plans
                </Link>
              }
            >
              <PlanTable plans={plans.nodes} />
            </Section>
          </Page>
        );
      }}
    </Loaded>
  );
}
