import type { ReactNode } from 'react';
import { graphql } from '../api/graphql.ts';
import { useAction } from '../api/use-action.ts';
import { counted, decimal } from '../format/figures.ts';
import { useTeam } from '../shell/session.ts';
import { outcomeOf } from '../ui/bulk-outcome.ts';
import { DialogButton } from '../ui/dialog.tsx';
import { Form } from '../ui/form.tsx';
import { someOf } from '../ui/selection.tsx';

const ARCHIVE = graphql(`
  mutation BulkArchiveVehicles($input: VehiclesBulkArchiveInput!) {
    result: vehiclesBulkArchive(input: $input) { outcome { selectedCount changedCount } userErrors { code field message } }
  }
`);
const RESTORE = graphql(`
  mutation BulkRestoreVehicles($input: VehiclesBulkRestoreInput!) {
    result: vehiclesBulkRestore(input: $input) { outcome { selectedCount changedCount } userErrors { code field message } }
  }
`);

const STEPS = {
  Archive: {
    document: ARCHIVE,
    effect:
      'Plans that use an archived vehicle must be solved again. Its loads stay in the history, and it can be restored.',
    done: 'Archived',
    passedOver: 'already archived',
  },
  Restore: {
    document: RESTORE,
    effect: 'A restored vehicle is back in the fleet as it was, and plans can use it.',
    done: 'Restored',
    passedOver: 'not archived',
  },
};

export interface NamedVehicle {
  id: string;
  name: string;
}

interface ArchiveProps {
  verb: keyof typeof STEPS;
  vehicles: NamedVehicle[];
  done(outcome: string): void;
}

export function ArchiveButton(props: ArchiveProps): ReactNode {
  const { verb, vehicles } = props;
  return (
    <DialogButton
      label={`${verb} ${decimal(vehicles.length)}`}
      title={`${verb} ${counted(vehicles.length, 'vehicle')}?`}
    >
      {() => <ArchiveForm {...props} />}
    </DialogButton>
  );
}

export function ArchiveForm({ verb, vehicles, done }: ArchiveProps): ReactNode {
  const { id: teamId } = useTeam();
  const step = STEPS[verb];
  const action = useAction(step.document);
  async function submit(): Promise<void> {
    const outcome = (await action.run({ teamId, vehicleIds: vehicles.map(({ id }) => id) }))?.outcome;
    if (outcome) done(outcomeOf(outcome, step.done, 'vehicle', step.passedOver));
  }
  return (
    <Form attempt={action} submit={`${verb} vehicle${vehicles.length === 1 ? '' : 's'}`} onSubmit={submit}>
      <p className="font-medium">{someOf(vehicles.map(({ name }) => name))}</p>
      <p>{step.effect}</p>
    </Form>
  );
}
