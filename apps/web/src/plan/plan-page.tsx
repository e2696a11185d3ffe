'use client';
import Link from 'next/link';
import { type ReactNode, useEffect } from 'react';
import { nodeOf } from '../api/graphql.ts';
import { useAction } from '../api/use-action.ts';
import { useData } from '../api/use-data.ts';
import { day } from '../format/dates.ts';
import { counted, decimal, kg, m3 } from '../format/figures.ts';
import { PlanForm } from '../plans/plan-form.tsx';
import { useTeam } from '../shell/session.ts';
import { DialogButton } from '../ui/dialog.tsx';
import { Empty, Loaded, Page } from '../ui/layout.tsx';
import { Faults, Notice } from '../ui/notice.tsx';
import { useView } from '../ui/use-view.ts';
import { Activity } from './activity.tsx';
import { isUnderway, PLAN, type Plan, UPDATE_PLAN } from './plan.ts';
import { PlanShipments } from './plan-shipments.tsx';
import { RunProgress } from './run-progress.tsx';
import { SolveOptions } from './solve-options.tsx';
import { optionsOf, useSolve } from './use-solve.ts';
import { VersionView } from './version/version-view.tsx';

const TABS = { loads: 'Loads', shipments: 'Shipments', activity: 'Activity' };

export function PlanPage(): ReactNode {
  const planId = useView().get('id') ?? '';
  const reading = useData(PLAN, { planId });
  const allPlans = (
    <Link href="/plans" className="button">
      All plans
    </Link>
  );
  return (
    <Loaded from={reading}>
      {(data) => {
        const plan = nodeOf(data, 'Plan');
        if (plan) return <PlanView key={plan.id} plan={plan} refresh={reading.refresh} />;
        return (
          <Page title="Plan">
            <Empty
              title="There is no such plan"
              note="The link may be cut short, or the plan belongs to a team that you are not in."
              actions={allPlans}
            />
          </Page>
        );
      }}
    </Loaded>
  );
}

function PlanView({ plan, refresh }: { plan: Plan; refresh(): void }): ReactNode {
  const { id: teamId, may, switchTo } = useTeam();
  const view = useView();
  const solver = useSolve(plan);
  useEffect(() => {
    if (plan.team.id !== teamId) switchTo(plan.team.id);
  }, [plan.team.id, teamId, switchTo]);

  const tab = view.choice('tab', TABS);
  const runs = plan.runs.nodes;
  const versions = plan.versions.nodes;
  const underway = runs.filter(isUnderway);

  const actions = may('PLANNER') && (
    <>
      <DialogButton label="Edit" title="Edit the plan">
        {(close) => <EditForm plan={plan} close={close} />}
      </DialogButton>
      <DialogButton label="Options" title="Solve with options">
        {(close) => <SolveOptions plan={plan} solver={solver} close={close} />}
      </DialogButton>
      <button
        type="button"
        className={versions.length ? 'button' : 'button primary'}
        disabled={solver.busy || underway.length > 0}
        onClick={() => solver.start(optionsOf(runs[0]))}
      >
        {versions.length ? 'Solve again' : 'Solve'}
      </button>
    </>
  );
  return (
    <Page title={plan.name} note={summaryOf(plan)} actions={actions}>
      <Faults faults={solver.faults} />
      {underway.map((run) => (
        <RunProgress key={run.id} run={run} onEnd={refresh} />
      ))}
      {runs[0]?.failure && (
        <Notice tone="bad">
          <p className="font-medium">The last run found no plan.</p>
          <p>{runs[0].failure.message}</p>
        </Notice>
      )}
      <Shortages plan={plan} />
      {plan.unavailableShipmentCount > 0 && (
        <Notice tone="plain">
          Cancelled, or held in whole or part by other approved plans:{' '}
          {counted(plan.unavailableShipmentCount, 'shipment')} of this plan. A solve leaves those pieces out.
        </Notice>
      )}
      <nav aria-label="Plan" className="flex gap-5 border-b border-line">
        {Object.entries(TABS).map(([key, label]) => (
          <button
            key={key}
            type="button"
            aria-current={tab === key ? 'page' : undefined}
            className="-mb-px border-b-2 border-transparent py-2 font-medium text-muted aria-[current]:border-accent aria-[current]:text-ink"
            onClick={() => view.set({ tab: key, search: undefined })}
          >
            {label}
          </button>
        ))}
      </nav>
      {tab === 'loads' && versions.length > 0 && <VersionView plan={plan} solver={solver} />}
      {tab === 'loads' && versions.length === 0 && underway.length === 0 && (
        <Empty
          title="Not solved yet"
          note="Solve finds the best way to load these shipments, within 10 seconds. Each solve makes a new version, so trying costs nothing."
        />
      )}
      {tab === 'shipments' && <PlanShipments plan={plan} />}
      {tab === 'activity' && <Activity plan={plan} />}
    </Page>
  );
}

function summaryOf({ departureDate, shipments: { totalCount, totals }, vehicles }: Plan): string {
  const cargo = `${counted(totalCount, 'shipment')}, ${kg(totals.weightKg)}, ${m3(totals.volumeM3)}`;
  const fleet = vehicles.map(({ vehicle, availableCount }) =>
    availableCount === null ? `${vehicle.name} as needed` : `${decimal(availableCount)} × ${vehicle.name}`,
  );
  const offer = fleet.length > 3 ? `${fleet.length} kinds of vehicle` : fleet.join(', ') || 'no vehicles';
  return `${day(departureDate)} · ${cargo} · ${offer}`;
}

function Shortages({ plan }: { plan: Plan }): ReactNode {
  if (plan.shipments.totalCount === 0)
    return <Notice tone="warn">This plan has no shipments. Add some on its Shipments tab.</Notice>;
  if (plan.vehicles.some(({ availableCount }) => availableCount !== 0)) return null;
  return (
    <Notice tone="warn">
      This plan has no vehicle that is free on its date. Edit it to choose another vehicle or date.
    </Notice>
  );
}

function EditForm({ plan, close }: { plan: Plan; close(): void }): ReactNode {
  const update = useAction(UPDATE_PLAN);
  const vehicles = plan.vehicles.map(({ vehicle, count }) => ({ vehicleId: vehicle.id, count }));
  return (
    <PlanForm
      attempt={update}
      submit="Save"
      values={{ name: plan.name, departureDate: plan.departureDate, vehicles }}
      onSubmit={async (fields) => (await update.run({ planId: plan.id, ...fields })) && close()}
    />
  );
}
