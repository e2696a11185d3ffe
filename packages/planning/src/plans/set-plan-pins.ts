import { insertRows, type Plan } from '@loadwright/db';
import { pinSchema } from '@loadwright/solver/browser';
import { z } from 'zod';
import { act, audit } from '../access/act.ts';
import { refuseAny, type UserError } from '../access/refusal.ts';
import type { Session } from '../access/session.ts';
import { type InputOf, invalid, parseInput } from '../input/parse-input.ts';
import { fleetOf } from './plan-fleet.ts';

const { unit, pieces } = pinSchema.shape;
const schema = z.object({ pins: z.array(z.object({ shipmentId: z.string(), vehicleId: z.string(), unit, pieces })) });

/** Replaces the plan's pins, which every later run honours. */
export function setPlanPins(session: Session, planId: string, input: InputOf<typeof schema>): Promise<Plan> {
  return act(session, 'PLANNER', ['plan', planId], async (work) => {
    const { tx } = work;
    const { pins } = parseInput(schema, input);
    const plan = await tx.plan.findUniqueOrThrow({ where: { id: planId } });
    const fleet = new Map((await fleetOf(tx, plan)).map((entry) => [entry.vehicle.id, entry]));
    const lines = await tx.shipment.findMany({
      where: { plans: { some: { planId } } },
      select: { id: true, reference: true, pieces: true, splittable: true },
    });
    const shipments = new Map(lines.map((line) => [line.id, { ...line, pinned: 0, places: new Set<string>() }]));

    const faults = pins.flatMap((pin, index): UserError[] => {
      const fault = (key: string, message: string): UserError[] => [
        { code: 'INVALID', field: ['pins', index, key], message },
      ];
      const shipment = shipments.get(pin.shipmentId);
      const entry = fleet.get(pin.vehicleId);
      if (!shipment) return fault('shipmentId', 'That shipment is not in this plan.');
      if (!entry) return fault('vehicleId', 'That vehicle is not in this plan.');
      const { reference, places } = shipment;
      const { vehicle, availableCount } = entry;
      if (availableCount !== null && pin.unit > availableCount)
        return [
          invalid(['pins', index, 'unit'], `is ${pin.unit}, but this plan has ${availableCount} of "${vehicle.name}"`),
        ];
      const place = `${vehicle.name} #${pin.unit}`;
      if (places.has(`${vehicle.id}${pin.unit}`)) return fault('unit', `"${reference}" is already pinned to ${place}.`);
      places.add(`${vehicle.id}${pin.unit}`);
      if (places.size > 1 && !shipment.splittable)
        return fault('shipmentId', `"${reference}" cannot be split, and is already pinned elsewhere.`);
      shipment.pinned += pin.pieces ?? shipment.pieces;
      return shipment.pinned > shipment.pieces
        ? fault('pieces', `That pins ${shipment.pinned} pieces of "${reference}", which has ${shipment.pieces}.`)
        : [];
    });
    refuseAny(faults);

    await tx.planPin.deleteMany({ where: { planId } });
    await insertRows(
      tx,
      'plan_pins',
      pins.map(({ pieces, ...pin }) => ({ ...pin, pieces, planId })),
    );
    await audit(work, { action: 'plan.pins_set', subjectId: planId, planId, details: { count: pins.length } });
    return plan;
  });
}
