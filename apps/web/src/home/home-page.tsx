'use client';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { graphql, nodeOf } from '../api/graphql.ts';
import { useData } from '../api/use-data.ts';
import { day } from '../format/dates.ts';
import { counted, kg, m3, percent } from '../format/figures.ts';
import { NewPlanButton } from '../plans/new-plan-button.tsx';
import { PLAN_ROW, PlanTable, planUrl } from '../plans/plan-table.tsx';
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
        waiting: versions(states: [SUBMITTED]) {
          nodes {
            id number loadCount weightUtilisation volumeUtilisation
            submittedBy { name }
            plan { id name departureDate }
          }
        }
      }
    }
  }
`,
  [PLAN_ROW],
);

export function HomePage(): ReactNode {
  const { id: teamId, name, may } = useTeam();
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
        const cargo = `${kg(open.totals.weightKg)} and ${m3(open.totals.volumeM3)}`;
        const note = open.totalCount ? `${counted(open.totalCount, 'open shipment')}: ${cargo}.` : 'No open shipments.';
        return (
          <Page title={name} note={note} actions={may('PLANNER') && <NewPlanButton />}>
            {waiting.nodes.length > 0 && (
              <Section title="Waiting for approval">
                <ul>
                  {waiting.nodes.map(({ id, number, plan, submittedBy, ...fill }) => (
                    <li key={id} className="flex items-center justify-between gap-3 border-t border-line px-4 py-3">
                      <div className="min-w-0">
                        <p className="font-medium">
                          {plan.name}, version {number}
                        </p>
                        <p className="text-muted">
                          {day(plan.departureDate)} · {counted(fill.loadCount, 'vehicle')} ·{' '}
                          {percent(fill.weightUtilisation)} by weight, {percent(fill.volumeUtilisation)} by volume ·
                          from {submittedBy?.name}
                        </p>
                      </div>
                      <Link href={planUrl(plan.id, number)} className="button">
                        Review
                      </Link>
                    </li>
                  ))}
                </ul>
              </Section>
            )}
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
