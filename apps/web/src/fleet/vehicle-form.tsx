import { Plus } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { graphql } from '../api/graphql.ts';
import { useAction } from '../api/use-action.ts';
import { useFormUnits } from '../format/units.ts';
import { useTeam } from '../shell/session.ts';
import { DialogButton } from '../ui/dialog.tsx';
import { readFields } from '../ui/field-values.ts';
import { Fields, Form, MoreFields } from '../ui/form.tsx';
import { ArchiveForm } from './archive-button.tsx';
import type { Vehicle } from './fleet.ts';
import { type Preset, PresetChoice } from './preset-choice.tsx';
import { capacityFields, hireFields, limitFields } from './vehicle-fields.ts';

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
  const units = useFormUnits();
  const [archiving, setArchiving] = useState(false);
  const [start, setStart] = useState<{ preset?: Preset; values?: object }>({ values: vehicle });
  const [figures, setFigures] = useState<Partial<Vehicle>>(vehicle ?? {});
  const box = useRef<HTMLDivElement>(null);
  const [capacity, hire, limits] = [capacityFields(units), hireFields(currency), limitFields(units)];
  const read = (form: FormData, stored?: object): Omit<Vehicle, 'id'> =>
    readFields(form, [...capacity, ...hire, ...limits], stored);
  const typed = (): Omit<Vehicle, 'id'> => read(new FormData(box.current?.closest('form') ?? undefined));

  /** What a preset has no figure for stays as it was typed, and so does a name of the planner's own. */
  function choose(preset: Preset | undefined): void {
    if (!preset) return;
    const now = typed();
    const values = { ...now, ...preset, name: now.name && now.name !== start.preset?.name ? now.name : preset.name };
    setStart({ preset, values });
    setFigures(values);
  }
  async function submit(form: FormData): Promise<void> {
    const fields = read(form, vehicle);
    if (await (vehicle ? update.run({ vehicleId: vehicle.id, ...fields }) : create.run({ teamId, ...fields }))) close();
  }
  if (vehicle && archiving) return <ArchiveForm verb="Archive" vehicles={[vehicle]} done={close} />;
  const archiveButton = vehicle && (
    <button type="button" className="button" onClick={() => setArchiving(true)}>
      Archive
    </button>
  );
  const usableWeight = (figures.maxWeightKg ?? 0) * (figures.weightFactor ?? 1);
  const usableVolume = (figures.maxVolumeM3 ?? 0) * (figures.volumeFactor ?? 1);
  return (
    <Form
      attempt={vehicle ? update : create}
      submit={vehicle ? 'Save' : 'Add vehicle'}
      onSubmit={submit}
      aside={archiveButton}
    >
      {!vehicle && <PresetChoice onChoose={choose} />}
      <div ref={box} className="space-y-2" onInput={() => setFigures(typed())}>
        <Fields key={start.preset?.name} specs={capacity} values={start.values} />
        {usableWeight > 0 && usableVolume > 0 && (
          <p className="rounded-md bg-well px-3 py-2">
            Plans load it with up to {units.weight(usableWeight)} and {units.volume(usableVolume)}.
          </p>
        )}
      </div>
      <Fields specs={hire} values={vehicle ?? { count: 1 }} />
      <MoreFields summary="Limits and features">
        <Fields key={start.preset?.name} specs={limits} values={start.values} />
      </MoreFields>
    </Form>
  );
}
