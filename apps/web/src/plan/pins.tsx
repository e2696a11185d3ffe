import type { ReactNode } from 'react';
import { graphql } from '../api/graphql.ts';
import { useAction } from '../api/use-action.ts';
import { counted } from '../format/figures.ts';
import { type FieldSpec, readFields } from '../ui/field-values.ts';
import { Fields, Form } from '../ui/form.tsx';
import { Section } from '../ui/layout.tsx';
import { useFirstFew } from '../ui/list-controls.tsx';
import { Faults } from '../ui/notice.tsx';
import { type Plan, useMayChange } from './plan.ts';

export const UPDATE_PINS = graphql(`
  mutation UpdatePins($input: PlanPinsUpdateInput!) {
    result: planPinsUpdate(input: $input) { userErrors { code field message } }
  }
`);

type Place = { vehicleId: string; unit: number; pieces: number | null };

export function Pins({ plan }: { plan: Plan }): ReactNode {
  const planner = useMayChange(plan);
  const update = useAction(UPDATE_PINS);
  const [shown, more] = useFirstFew(plan.pins);
  if (plan.pins.length === 0) return null;
  const unpin = (pins: Plan['pins']): unknown =>
    update.run({ planId: plan.id, unpinShipmentIds: pins.map(({ shipment }) => shipment.id) });
  const unpinAll = planner && (
    <button type="button" className="link" onClick={() => unpin(plan.pins)}>
      Unpin all
    </button>
  );
  return (
    <Section title="Pins" note="Every solve puts these on their vehicle." actions={unpinAll}>
      <Faults faults={update.faults} />
      <ul>
        {shown.map((pin) => (
          <li
            key={pin.shipment.id + pin.vehicle.id + pin.unit}
            className="flex justify-between gap-3 border-t border-line px-4 py-2"
          >
            <span className="min-w-0">
              {pin.pieces !== null && `${counted(pin.pieces, 'piece')} of `}
              <b className="font-medium">{pin.shipment.reference}</b> on {pin.vehicle.name} #{pin.unit}
            </span>
            {planner && (
              <button type="button" className="link" onClick={() => unpin([pin])}>
                Unpin
              </button>
            )}
          </li>
        ))}
      </ul>
      {more}
    </Section>
  );
}

export function PinForm({ plan, shipmentIds, done }: { plan: Plan; shipmentIds: string[]; done(): void }): ReactNode {
  const update = useAction(UPDATE_PINS);
  const options = Object.fromEntries(plan.vehicles.map(({ vehicle }) => [vehicle.id, vehicle.name]));
  const specs: FieldSpec[] = [
    { name: 'vehicleId', label: 'Vehicle', options, required: true, wide: true },
    { name: 'unit', label: 'Which one', kind: 'integer', required: true, hint: 'Its number in the plan, from 1.' },
    { name: 'pieces', label: 'Pieces', kind: 'integer', placeholder: 'All', hint: 'At least this many of each.' },
  ];
  async function submit(form: FormData): Promise<void> {
    const place = readFields<Place>(form, specs);
    const add = shipmentIds.map((shipmentId) => ({ shipmentId, ...place }));
    if (await update.run({ planId: plan.id, add })) done();
  }
  return (
    <Form attempt={update} submit="Pin" onSubmit={submit}>
      <Fields specs={specs} values={{ unit: 1, vehicleId: plan.vehicles[0]?.vehicle.id }} />
    </Form>
  );
}
