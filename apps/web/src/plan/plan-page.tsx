'use client';
import type { ReactNode } from 'react';
import { day } from '../format/dates.ts';
import { counted, decimal } from '../format/figures.ts';
import { type Units, useUnits } from '../format/units.ts';
import { DocumentTitle } from '../ui/document-title.tsx';
import { Empty, Page } from '../ui/layout.tsx';
import { Faults } from '../ui/notice.tsx';
import { Tabs } from '../ui/tabs.tsx';
import { useView } from '../ui/use-view.ts';
import { CompareTab } from './compare/compare-tab.tsx';
import { LoadedPlan } from './loaded-plan.tsx';
import { isUnderway, type Plan, useMayChange } from './plan.ts';
import { PlanActions } from './plan-actions.tsx';
import { PlanNotices } from './plan-notices.tsx';
import { PlanShipments } from './plan-shipments.tsx';
import { RunList } from './runs/run-list.tsx';
import { RunProgress } from './runs/run-progress.tsx';
import { useAlternatives } from './runs/use-alternatives.ts';
import { useSolve } from './runs/use-solve.ts';
import { Timeline } from './timeline.tsx';
import { VersionView } from './version/version-view.tsx';

const TABS = { loads: 'Loads', compare: 'Compare', shipments: 'Shipments', activity: 'Activity' };

export function PlanPage(): ReactNode {
  return <LoadedPlan>{(plan, refresh) => <PlanView key={plan.id} plan={plan} refresh={refresh} />}</LoadedPlan>;
}

function PlanView({ plan, refresh }: { plan: Plan; refresh(): void }): ReactNode {
  const view = useView();
  const solver = useSolve(plan);
  const alternatives = useAlternatives(plan);
  const tab = view.choice('tab', TABS);
  const solved = plan.versions.nodes.length > 0;
  const underway = plan.runs.nodes.filter(isUnderway).toReversed();

  const actions = useMayChange(plan) && <PlanActions plan={plan} solver={solver} alternatives={alternatives} />;
  return (
    <Page title={plan.name} note={summaryOf(plan, useUnits())} actions={actions}>
      <DocumentTitle>{plan.name}</DocumentTitle>
      <Faults faults={[...solver.faults, ...alternatives.faults]} />
      {underway.length > 0 && (
        <div className={`grid gap-4 ${underway.length > 1 ? 'lg:grid-cols-2' : ''}`}>
          {underway.map((run) => (
            <RunProgress key={run.id} plan={plan} run={run} refresh={refresh} />
          ))}
        </div>
      )}
      <PlanNotices plan={plan} />
      <Tabs label="Plan" tabs={TABS} clears={['search']} />
      {tab === 'loads' && solved && <VersionView plan={plan} solver={solver} />}
      {tab === 'loads' && !solved && underway.length === 0 && (
        <Empty
          title="Not solved yet"
          note="Solve finds the best way to load these shipments, within 10 seconds. Each solve makes a new version, so trying costs nothing."
        />
      )}
      {tab === 'compare' && <CompareTab plan={plan} alternatives={alternatives} />}
      {tab === 'shipments' && <PlanShipments plan={plan} />}
      {tab === 'activity' && <RunList plan={plan} />}
      {tab === 'activity' && <Timeline planId={plan.id} />}
    </Page>
  );
}

function summaryOf({ departureDate, shipments: { totalCount, totals }, vehicles }: Plan, units: Units): string {
  const cargo = `${counted(totalCount, 'shipment')}, ${units.weight(totals.weightKg)}, ${units.volume(totals.volumeM3)}`;
  const fleet = vehicles.map(({ vehicle, availableCount }) =>
    availableCount === null ? `${vehicle.name} as needed` : `${decimal(availableCount)} × ${vehicle.name}`,
  );
  const offer = fleet.length > 3 ? `${fleet.length} kinds of vehicle` : fleet.join(', ') || 'no vehicles';
  return `${day(departureDate)} · ${cargo} · ${offer}`;
}
