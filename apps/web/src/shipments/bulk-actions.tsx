import type { ReactNode } from 'react';
import { graphql } from '../api/graphql.ts';
import { useAction } from '../api/use-action.ts';
import { counted, decimal } from '../format/figures.ts';
import { NewPlanButton } from '../plans/new-plan-button.tsx';
import { useTeam } from '../shell/session.ts';
import { outcomeOf } from '../ui/bulk-outcome.ts';
import { DialogButton } from '../ui/dialog.tsx';
import { Form } from '../ui/form.tsx';
import { BulkEditForm } from './bulk-edit-form.tsx';
import type { Picked } from './shipment-picker.tsx';
import { namesOf } from './shipment-table.tsx';

const CANCEL = graphql(`
  mutation BulkCancelShipments($input: ShipmentsBulkCancelInput!) {
    result: shipmentsBulkCancel(input: $input) { outcome { selectedCount changedCount } userErrors { code field message } }
  }
`);
const REOPEN = graphql(`
  mutation BulkReopenShipments($input: ShipmentsBulkReopenInput!) {
    result: shipmentsBulkReopen(input: $input) { outcome { selectedCount changedCount } userErrors { code field message } }
  }
`);

const STEPS = {
  Cancel: {
    document: CANCEL,
    effect:
      'No later run loads them. Versions that load any of them, approved ones too, go out of date. They can be reopened.',
    done: 'Cancelled',
    passedOver: 'already cancelled or dispatched',
  },
  Reopen: {
    document: REOPEN,
    effect: 'They are as they were before they were cancelled, and plans can load them again.',
    done: 'Reopened',
    passedOver: 'not cancelled',
  },
};

interface BulkProps {
  selected: Picked[];
  done(outcome: string): void;
}

/** What suits the state that the list shows. */
export function BulkActions({ state, selected, done }: BulkProps & { state: string }): ReactNode {
  const shipmentIds = selected.map(({ id }) => id);
  const [count, shipments] = [decimal(selected.length), counted(selected.length, 'shipment')];
  const live = state !== 'CANCELLED' && state !== 'DISPATCHED';
  const step = (verb: keyof typeof STEPS): ReactNode => (
    <DialogButton label={`${verb} ${count}`} title={`${verb} ${shipments}?`}>
      {() => <StepForm verb={verb} selected={selected} done={done} />}
    </DialogButton>
  );
  return (
    <>
      {live && (
        <DialogButton label={`Change ${count}`} title={`Change ${shipments}`}>
          {() => <BulkEditForm shipmentIds={shipmentIds} done={done} />}
        </DialogButton>
      )}
      {live && step('Cancel')}
      {(state === 'CANCELLED' || state === 'ANY') && step('Reopen')}
      {live && <NewPlanButton shipmentIds={shipmentIds} />}
    </>
  );
}

function StepForm({ verb, selected, done }: BulkProps & { verb: keyof typeof STEPS }): ReactNode {
  const { id: teamId } = useTeam();
  const step = STEPS[verb];
  const action = useAction(step.document);
  async function submit(): Promise<void> {
    const outcome = (await action.run({ teamId, shipmentIds: selected.map(({ id }) => id) }))?.outcome;
    if (outcome) done(outcomeOf(outcome, step.done, 'shipment', step.passedOver));
  }
  return (
    <Form attempt={action} submit={`${verb} shipments`} onSubmit={submit}>
      <p className="font-medium">{namesOf(selected)}</p>
      <p>{step.effect}</p>
    </Form>
  );
}
