import { type ReactNode, useState } from 'react';
import { graphql, type VariablesOf } from '../api/graphql.ts';
import { useAction, useAttempt, useChange } from '../api/use-action.ts';
import { useFormUnits } from '../format/units.ts';
import { useTeam } from '../shell/session.ts';
import { readFields } from '../ui/field-values.ts';
import { Fields, Form, MoreFields } from '../ui/form.tsx';
import { Notice } from '../ui/notice.tsx';
import { cargoFields, orderFields, ruleFields } from './shipment-fields.ts';
import type { Shipment } from './shipment-list.ts';
import { type Picked, ShipmentPicker } from './shipment-picker.tsx';
import { useBatchOfTheDay } from './use-batch-of-the-day.ts';
import { useSuggestions } from './use-suggestions.ts';

const CREATE = graphql(`
  mutation CreateShipments($input: ShipmentsCreateInput!) {
    result: shipmentsCreate(input: $input) { userErrors { code field message } }
  }
`);
const UPDATE = graphql(`
  mutation UpdateShipment($input: ShipmentUpdateInput!) {
    result: shipmentUpdate(input: $input) { userErrors { code field message } }
  }
`);

type ShipmentInput = VariablesOf<typeof CREATE>['input']['shipments'][number];

interface ShipmentFormProps {
  /** The one to change. Without it, the form adds one. */
  shipment?: Shipment;
  close(): void;
}

export function ShipmentForm({ shipment, close }: ShipmentFormProps): ReactNode {
  const { id: teamId } = useTeam();
  const [batchOfTheDay, add] = [useBatchOfTheDay(), useChange(CREATE)];
  const create = useAttempt(async (line: ShipmentInput) =>
    add({ teamId, ...(await batchOfTheDay()), shipments: [line] }),
  );
  const update = useAction(UPDATE);
  const [conflicts, setConflicts] = useState<Picked[]>();
  const units = useFormUnits();
  const suggestions = useSuggestions();
  const [cargo, order, rules] = [cargoFields(units), orderFields(suggestions), ruleFields(units, suggestions)];

  async function submit(form: FormData): Promise<void> {
    const fields = {
      ...readFields<ShipmentInput>(form, [...cargo, ...order, ...rules], shipment),
      conflictsWithIds: conflicts?.map(({ id }) => id),
    };
    const saved = shipment ? update.run({ shipmentId: shipment.id, ...fields }) : create.run(fields);
    if (await saved) close();
  }
  return (
    <Form attempt={shipment ? update : create} submit={shipment ? 'Save' : 'Add shipment'} onSubmit={submit}>
      {shipment && shipment.allocatedPieces > 0 && (
        <Notice tone="warn">
          An approved plan holds this shipment. If its cargo or rules change, solve that plan again.
        </Notice>
      )}
      <Fields specs={cargo} values={shipment} />
      <MoreFields summary="Customer, destination and dates">
        <Fields specs={order} values={shipment} />
      </MoreFields>
      <MoreFields summary="Rules and size">
        <Fields specs={rules} values={shipment} />
        <ShipmentPicker
          label="Never travels with"
          picked={conflicts ?? shipment?.conflictsWith ?? []}
          onChange={setConflicts}
          except={shipment?.id}
        />
      </MoreFields>
    </Form>
  );
}
