import type { ReactNode } from 'react';
import { graphql, type VariablesOf } from '../api/graphql.ts';
import { useAction } from '../api/use-action.ts';
import { counted } from '../format/figures.ts';
import { useTeam } from '../shell/session.ts';
import { type FieldSpec, readFields } from '../ui/field-values.ts';
import { Fields, Form } from '../ui/form.tsx';
import { Section } from '../ui/layout.tsx';
import { useFirstFew } from '../ui/list-controls.tsx';
import { Faults } from '../ui/notice.tsx';
import type { Plan } from './plan.ts';

const SET_PINS = graphql(`
  mutation SetPins($input: PlanPinsSetInput!) { result: planPinsSet(input: $input) { userErrors { field message } } }
`);

type Pin = Plan['pins'][number];
type PinInput = VariablesOf<typeof SET_PINS>['input']['pins'][number];

const asInput = ({ shipment, vehicle, unit, pieces }: Pin): PinInput => ({
  shipmentId: shipment.id,
  vehicleId: vehicle.id,
  unit,
  pieces,
});

export function Pins({ plan }: { plan: Plan }): ReactNode {
  const planner = useTeam().may('PLANNER');
  const setPins = useAction(SET_PINS);
  const [shown, more] = useFirstFew(plan.pins);
  if (plan.pins.length === 0) return null;
  const keep = (pins: Pin[]): unknown => setPins.run({ planId: plan.id, pins: pins.map(asInput) });
  const unpinAll = planner && (
    <button type="button" className="link" onClick={() => keep([])}>
      Unpin all
    </button>
  );
  return (
    <Section title="Pins" note="Every solve puts these on their vehicle." actions={unpinAll}>
      <Faults faults={setPins.faults} />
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
              <button type="button" className="link" onClick={() => keep(plan.pins.filter((other) => other !== pin))}>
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
  const setPins = useAction(SET_PINS);
  const options = Object.fromEntries(plan.vehicles.map(({ vehicle }) => [vehicle.id, vehicle.name]));
  const specs: FieldSpec[] = [
    { name: 'vehicleId', label: 'Vehicle', options, required: true, wide: true },
    { name: 'unit', label: 'Which one', kind: 'integer', required: true, hint: 'Its number in the plan, from 1.' },
    { name: 'pieces', label: 'Pieces', kind: 'integer', placeholder: 'All', hint: 'At least this many of each.' },
  ];
  async function submit(form: FormData): Promise<void> {
    const place = readFields<Omit<PinInput, 'shipmentId'>>(form, specs);
    // Pinning all pieces moves a shipment; pinning some leaves its pins on other units.
    const replaced = ({ shipmentId, vehicleId, unit, pieces }: PinInput): boolean =>
      shipmentIds.includes(shipmentId) &&
      (!place.pieces || !pieces || (vehicleId === place.vehicleId && unit === place.unit));
    const kept = plan.pins.map(asInput).filter((pin) => !replaced(pin));
    const pins = [...kept, ...shipmentIds.map((shipmentId) => ({ shipmentId, ...place }))];
    if (await setPins.run({ planId: plan.id, pins })) done();
  }
  return (
    <Form attempt={setPins} submit="Pin" onSubmit={submit}>
      <Fields specs={specs} values={{ unit: 1, vehicleId: plan.vehicles[0]?.vehicle.id }} />
    </Form>
  );
}
