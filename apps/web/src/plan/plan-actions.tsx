import type { ReactNode } from 'react';
import { useAction } from '../api/use-action.ts';
import { PlanForm } from '../plans/plan-form.tsx';
import { DialogButton } from '../ui/dialog.tsx';
import { isUnderway, type Plan, UPDATE_PLAN } from './plan.ts';
import { SolveOptions } from './runs/solve-options.tsx';
import type { Alternatives } from './runs/use-alternatives.ts';
import { lastOptionsOf, type Solver } from './runs/use-solve.ts';

interface PlanActionsProps {
  plan: Plan;
  solver: Solver;
  alternatives: Alternatives;
}

export function PlanActions({ plan, solver, alternatives }: PlanActionsProps): ReactNode {
  const solved = plan.versions.nodes.length > 0;
  const busy = solver.busy || alternatives.busy || plan.runs.nodes.some(isUnderway);
  return (
    <>
      <DialogButton label="Edit" title="Edit the plan">
        {(close) => <EditForm plan={plan} close={close} />}
      </DialogButton>
      <DialogButton label="Options" title="Solve with options">
        {(close) => <SolveOptions plan={plan} solver={solver} close={close} />}
      </DialogButton>
      <button type="button" className="button" disabled={busy} onClick={alternatives.start}>
        Alternatives
      </button>
      <button
        type="button"
        className={solved ? 'button' : 'button primary'}
        disabled={busy}
        onClick={() => solver.start(lastOptionsOf(plan))}
      >
        {solved ? 'Solve again' : 'Solve'}
      </button>
    </>
  );
}

function EditForm({ plan, close }: { plan: Plan; close(): void }): ReactNode {
  const update = useAction(UPDATE_PLAN);
  const { name, departureDate, dueFirst } = plan;
  const vehicles = plan.vehicles.map(({ vehicle, count }) => ({ vehicleId: vehicle.id, count }));
  return (
    <PlanForm
      attempt={update}
      submit="Save"
      values={{ name, departureDate, dueFirst, vehicles }}
      onSubmit={async (fields) => (await update.run({ planId: plan.id, ...fields })) && close()}
    />
  );
}
