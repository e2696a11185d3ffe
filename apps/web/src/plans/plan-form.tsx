import type { ReactNode } from 'react';
import type { Attempt } from '../api/use-action.ts';
import { useFleet, type Vehicle } from '../fleet/fleet.ts';
import { useUnits } from '../format/units.ts';
import { type FieldSpec, readFields } from '../ui/field-values.ts';
import { Fields, Form } from '../ui/form.tsx';
import { Loaded } from '../ui/layout.tsx';
import { Link } from '../ui/link.tsx';

export interface PlanFields {
  name: string;
  departureDate: string;
  dueFirst: boolean;
  vehicles: { vehicleId: string; count: number | null }[];
}

interface PlanFormProps {
  attempt: Attempt;
  submit: string;
  /** Without vehicles: the whole fleet. */
  values: Partial<PlanFields>;
  onSubmit(fields: PlanFields): unknown;
  children?: ReactNode;
}

const FIELDS: FieldSpec[] = [
  { name: 'name', label: 'Name', placeholder: 'Monday, north', required: true },
  { name: 'departureDate', label: 'Departure date', kind: 'date', required: true },
  { name: 'dueFirst', label: 'Shipments that are due by then go first', kind: 'checkbox', wide: true },
];

export function PlanForm({ attempt, submit, values, onSubmit, children }: PlanFormProps): ReactNode {
  function read(form: FormData): unknown {
    const vehicles = (form.getAll('vehicle') as string[]).map((vehicleId) => {
      const count = form.get(vehicleId);
      return { vehicleId, count: count ? Number(count) : null };
    });
    return onSubmit({ ...readFields<PlanFields>(form, FIELDS), vehicles });
  }
  return (
    <Loaded from={useFleet()}>
      {(fleet) => (
        <Form attempt={attempt} submit={submit} onSubmit={read}>
          <Fields specs={FIELDS} values={values} />
          {children}
          <fieldset className="min-w-0 space-y-2">
            <legend className="font-medium">Vehicles, and how many of each</legend>
            {fleet.length === 0 && (
              <p className="text-muted">
                The fleet is empty.{' '}
                <Link href="/fleet" className="link">
                  Add a vehicle
                </Link>{' '}
                first.
              </p>
            )}
            {fleet.map((vehicle) => (
              <VehicleChoice key={vehicle.id} vehicle={vehicle} chosen={values.vehicles} />
            ))}
          </fieldset>
        </Form>
      )}
    </Loaded>
  );
}

function VehicleChoice({ vehicle, chosen }: { vehicle: Vehicle; chosen?: PlanFields['vehicles'] }): ReactNode {
  const { id, name, count, maxWeightKg, maxVolumeM3 } = vehicle;
  const units = useUnits();
  const entry = chosen?.find(({ vehicleId }) => vehicleId === id);
  return (
    <div className="flex items-center justify-between gap-3">
      <label className="flex min-w-0 items-center gap-2">
        <input
          type="checkbox"
          name="vehicle"
          value={id}
          className="size-4 shrink-0"
          defaultChecked={!chosen || entry !== undefined}
        />
        <span className="min-w-0">
          {name}{' '}
          <span className="text-muted">
            · {units.weight(maxWeightKg)} · {units.volume(maxVolumeM3)}
          </span>
        </span>
      </label>
      <input
        type="number"
        name={id}
        min={0}
        max={count ?? 100_000}
        className="control w-32 shrink-0"
        aria-label={`How many ${name}`}
        placeholder={count === null ? 'As needed' : `Up to ${count}`}
        defaultValue={entry?.count ?? ''}
      />
    </div>
  );
}
