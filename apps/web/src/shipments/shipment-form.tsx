import { type ReactNode, useState } from 'react';
import { graphql, type VariablesOf } from '../api/graphql.ts';
import { useAction } from '../api/use-action.ts';
import { useTeam } from '../shell/session.ts';
import { type FieldSpec, readFields } from '../ui/field-values.ts';
import { Fields, Form, MoreFields } from '../ui/form.tsx';
import { Notice } from '../ui/notice.tsx';
import type { Shipment } from './shipment-list.ts';
import { type Picked, ShipmentPicker } from './shipment-picker.tsx';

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

const CARGO: FieldSpec[] = [
  { name: 'reference', label: 'Reference', required: true },
  { name: 'description', label: 'Description' },
  { name: 'weightKg', label: 'Total weight (kg)', kind: 'number', required: true },
  { name: 'volumeM3', label: 'Total volume (m³)', kind: 'number', required: true },
  { name: 'pieces', label: 'Pieces', kind: 'integer', placeholder: '1' },
  { name: 'loadingMetres', label: 'Loading metres', kind: 'number', hint: 'Floor length: 0.4 for a Euro pallet.' },
  { name: 'mustLoad', label: 'Must be loaded', kind: 'checkbox', hint: 'Without it, there is no plan.' },
  { name: 'splittable', label: 'May be split', kind: 'checkbox', hint: 'Pieces may travel apart, or partly stay.' },
];
const ORDER: FieldSpec[] = [
  { name: 'customer', label: 'Customer' },
  { name: 'destination', label: 'Destination' },
  { name: 'readyDate', label: 'Ready on', kind: 'date' },
  { name: 'dueDate', label: 'Due on', kind: 'date' },
];
const RULES: FieldSpec[] = [
  {
    name: 'priority',
    label: 'Priority',
    kind: 'integer',
    placeholder: '0',
    hint: 'Higher goes first when not all fits.',
  },
  { name: 'group', label: 'Group', hint: 'A group travels on one vehicle, or stays.' },
  {
    name: 'categories',
    label: 'Categories',
    kind: 'tags',
    placeholder: 'food, acid',
    hint: 'The Team page says which never mix.',
  },
  {
    name: 'requires',
    label: 'Required features',
    kind: 'tags',
    placeholder: 'chilled, tail lift',
    hint: 'Its vehicle must have them all.',
  },
  { name: 'lengthM', label: 'Length of one piece (m)', kind: 'number' },
  { name: 'widthM', label: 'Width of one piece (m)', kind: 'number' },
  { name: 'heightM', label: 'Height of one piece (m)', kind: 'number', hint: 'A piece stays upright.' },
];
const ALL = [...CARGO, ...ORDER, ...RULES];

interface ShipmentFormProps {
  /** The one to change. Without it, a new one goes into `batch`. */
  shipment?: Shipment;
  batch?: { batchId: string } | { batchName: string };
  close(): void;
}

export function ShipmentForm({ shipment, batch, close }: ShipmentFormProps): ReactNode {
  const { id: teamId } = useTeam();
  const create = useAction(CREATE);
  const update = useAction(UPDATE);
  const [conflicts, setConflicts] = useState<Picked[]>();

  async function submit(form: FormData): Promise<void> {
    const fields = {
      ...readFields<ShipmentInput>(form, ALL, shipment),
      conflictsWithIds: conflicts?.map(({ id }) => id),
    };
    const saved = shipment
      ? update.run({ shipmentId: shipment.id, ...fields })
      : create.run({ teamId, ...batch, shipments: [fields] });
    if (await saved) close();
  }
  return (
    <Form attempt={shipment ? update : create} submit={shipment ? 'Save' : 'Add shipment'} onSubmit={submit}>
      {shipment && shipment.allocatedPieces > 0 && (
        <Notice tone="warn">
          An approved plan holds this shipment. If its cargo or rules change, solve that plan again.
        </Notice>
      )}
      <Fields specs={CARGO} values={shipment} />
      <MoreFields summary="Customer, destination and dates">
        <Fields specs={ORDER} values={shipment} />
      </MoreFields>
      <MoreFields summary="Rules and size">
        <Fields specs={RULES} values={shipment} />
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
