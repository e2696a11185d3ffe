import { Plus } from 'lucide-react';
import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { graphql } from '../api/graphql.ts';
import { useAction } from '../api/use-action.ts';
import { daysAfter } from '../format/dates.ts';
import { counted } from '../format/figures.ts';
import { useTeam } from '../shell/session.ts';
import { DialogButton } from '../ui/dialog.tsx';
import { type PlanFields, PlanForm } from './plan-form.tsx';
import { planUrl } from './plan-table.tsx';

const CREATE = graphql(`
  mutation CreatePlan($input: PlanCreateInput!) {
    result: planCreate(input: $input) { plan { id } userErrors { code field message } }
  }
`);

/** Without ids, the plan takes the open shipments that are ready by its date. */
export function NewPlanButton({
  shipmentIds,
  primary = true,
}: {
  shipmentIds?: string[];
  primary?: boolean;
}): ReactNode {
  const label = shipmentIds ? (
    `Plan ${counted(shipmentIds.length, 'shipment')}`
  ) : (
    <>
      <Plus aria-hidden /> New plan
    </>
  );
  return (
    <DialogButton label={label} title="New plan" className={primary ? 'button primary' : 'button'}>
      {() => <NewPlanForm shipmentIds={shipmentIds} />}
    </DialogButton>
  );
}

function NewPlanForm({ shipmentIds }: { shipmentIds?: string[] }): ReactNode {
  const { id: teamId, today } = useTeam();
  const router = useRouter();
  const create = useAction(CREATE);
  async function submit(fields: PlanFields): Promise<void> {
    const created = await create.run({ teamId, shipmentIds, ...fields });
    if (created?.plan) router.push(planUrl(created.plan.id));
  }
  const taken = shipmentIds
    ? `the ${counted(shipmentIds.length, 'shipment')} that you selected`
    : 'every open shipment that is ready by that date';
  return (
    <PlanForm
      attempt={create}
      submit="Create plan"
      values={{ departureDate: daysAfter(today, 1), dueFirst: true }}
      onSubmit={submit}
    >
      <p className="text-muted">It takes {taken}. You can change that afterwards.</p>
    </PlanForm>
  );
}
