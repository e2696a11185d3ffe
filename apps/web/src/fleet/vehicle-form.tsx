import { Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { graphql } from '../api/graphql.ts';
import { useAction } from '../api/use-action.ts';
import { useTeam } from '../shell/session.ts';
import { DialogButton } from '../ui/dialog.tsx';
import { type FieldSpec, readFields } from '../ui/field-values.ts';
import { Fields, Form, MoreFields } from '../ui/form.tsx';
import type { Vehicle } from './fleet.ts';

const CREATE = graphql(`
  mutation CreateVehicle($input: VehicleCreateInput!) {
    result: vehicleCreate(input: $input) { userErrors { code field message } }
  }
`);
const UPDATE = graphql(`
  mutation UpdateVehicle($input: VehicleUpdateInput!) {
    result: vehicleUpdate(input: $input) { userErrors { code field message } }
  }
`);
const ARCHIVE = graphql(`
  mutation ArchiveVehicle($input: VehicleArchiveInput!) {
    result: vehicleArchive(input: $input) { userErrors { code field message } }
  }
`);

const capacityFields = (currency: string): FieldSpec[] => [
  { name: 'name', label: 'Name', placeholder: '40 ft container', required: true, wide: true },
  { name: 'maxWeightKg', label: 'Maximum weight (kg)', kind: 'number', required: true },
  { name: 'maxVolumeM3', label: 'Maximum volume (m³)', kind: 'number', required: true },
  {
    name: 'count',
    label: 'Departures a day',
    kind: 'integer',
    placeholder: 'As many as needed',
    hint: 'Leave it empty if you hire them as needed.',
  },
  {
    name: 'cost',
    label: `Cost of one (${currency})`,
    kind: 'number',
    hint: 'Without costs, fewer vehicles is better.',
  },
];
const LIMITS: FieldSpec[] = [
  { name: 'weightFactor', label: 'Usable share of the weight (%)', kind: 'percent', placeholder: '100' },
  {
    name: 'volumeFactor',
    label: 'Usable share of the volume (%)',
    kind: 'percent',
    placeholder: '100',
    hint: 'Boxes never fill all of it.',
  },
  { name: 'minWeightKg', label: 'Minimum weight (kg)', kind: 'number', hint: 'With less, it stays empty.' },
  { name: 'minVolumeM3', label: 'Minimum volume (m³)', kind: 'number', hint: 'With less, it stays empty.' },
  { name: 'maxLoadingMetres', label: 'Maximum loading metres', kind: 'number', placeholder: 'No limit' },
  { name: 'maxDestinations', label: 'Maximum destinations', kind: 'integer', placeholder: 'No limit' },
  { name: 'lengthM', label: 'Inside length (m)', kind: 'number', placeholder: 'No limit' },
  { name: 'widthM', label: 'Inside width (m)', kind: 'number', placeholder: 'No limit' },
  { name: 'heightM', label: 'Inside height (m)', kind: 'number', placeholder: 'No limit' },
  { name: 'features', label: 'Features', kind: 'tags', placeholder: 'chilled, tail lift' },
];

export function AddVehicleButton({ primary = true }: { primary?: boolean }): ReactNode {
  return (
    <DialogButton
      label={
        <>
          <Plus aria-hidden /> Add vehicle
        </>
      }
      title="Add a vehicle"
      className={primary ? 'button primary' : 'button'}
    >
      {(close) => <VehicleForm close={close} />}
    </DialogButton>
  );
}

/** Adds a vehicle, or changes the one that is given. */
export function VehicleForm({ vehicle, close }: { vehicle?: Vehicle; close(): void }): ReactNode {
  const { id: teamId, currency } = useTeam();
  const create = useAction(CREATE);
  const update = useAction(UPDATE);
  const archive = useAction(ARCHIVE);
  const [archiving, setArchiving] = useState(false);
  const capacity = capacityFields(currency);

  async function submit(form: FormData): Promise<void> {
    const fields = readFields<Omit<Vehicle, 'id'>>(form, [...capacity, ...LIMITS], vehicle);
    if (await (vehicle ? update.run({ vehicleId: vehicle.id, ...fields }) : create.run({ teamId, ...fields }))) close();
  }
  if (vehicle && archiving)
    return (
      <Form
        attempt={archive}
        submit="Archive vehicle"
        onSubmit={async () => (await archive.run({ vehicleId: vehicle.id })) && close()}
      >
        <p>It leaves the fleet for good, and plans that use it must be solved again. Its loads stay in the history.</p>
      </Form>
    );
  const archiveButton = vehicle && (
    <button type="button" className="button" onClick={() => setArchiving(true)}>
      Archive
    </button>
  );
  return (
    <Form
      attempt={vehicle ? update : create}
      submit={vehicle ? 'Save' : 'Add vehicle'}
      onSubmit={submit}
      aside={archiveButton}
    >
      <Fields specs={capacity} values={vehicle ?? { count: 1 }} />
      <MoreFields summary="Limits and features">
        <Fields specs={LIMITS} values={vehicle} />
      </MoreFields>
    </Form>
  );
}
