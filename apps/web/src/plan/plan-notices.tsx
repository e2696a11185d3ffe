import type { ReactNode } from 'react';
import { useAction } from '../api/use-action.ts';
import { counted, decimal } from '../format/figures.ts';
import { Faults, Notice } from '../ui/notice.tsx';
import { isClosed, type Plan, UPDATE_PLAN, useMayChange } from './plan.ts';

/** What a planner should know before the next solve. */
export function PlanNotices({ plan }: { plan: Plan }): ReactNode {
  if (isClosed(plan)) return <Notice tone="plain">This plan was dispatched, and can no longer change.</Notice>;
  const [last] = plan.runs.nodes;
  const empty = plan.shipments.totalCount === 0;
  return (
    <>
      {last?.failure && !last.alternative && (
        <Notice tone="bad">
          <p className="font-medium">The last run found no plan.</p>
          <p>{last.failure.message}</p>
        </Notice>
      )}
      {empty && <Notice tone="warn">This plan has no shipments. Add some on its Shipments tab.</Notice>}
      {!empty && plan.vehicles.every(({ availableCount }) => availableCount === 0) && (
        <Notice tone="warn">
          This plan has no vehicle that is free on its date. Edit it to choose another vehicle or date.
        </Notice>
      )}
      {plan.unavailableShipmentCount > 0 && (
        <Notice tone="plain">
          Cancelled, or held in whole or part by other approved plans:{' '}
          {counted(plan.unavailableShipmentCount, 'shipment')} of this plan. A solve leaves those pieces out.
        </Notice>
      )}
      <Suggestion plan={plan} />
    </>
  );
}

function Suggestion({ plan }: { plan: Plan }): ReactNode {
  const add = useAction(UPDATE_PLAN);
  const { count, dueCount } = plan.suggestion ?? { count: 0, dueCount: 0 };
  if (!useMayChange(plan) || count === 0) return null;
  const button = (
    <button
      type="button"
      className="button"
      disabled={add.busy}
      onClick={() => add.run({ planId: plan.id, addReadyShipments: true })}
    >
      {count === 1 ? 'Add it' : 'Add them'}
    </button>
  );
  return (
    <>
      <Notice tone={dueCount > 0 ? 'warn' : 'plain'} action={button}>
        Ready by the departure date, but not in this plan: {counted(count, 'open shipment')}
        {dueCount > 0 && `, ${decimal(dueCount)} due by then`}.
      </Notice>
      <Faults faults={add.faults} />
    </>
  );
}
