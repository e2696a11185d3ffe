import { insertRows, type Plan, type PlanPin, type Transaction } from '@loadwright/db';
import { pinSchema } from '@loadwright/solver/browser';
import { z } from 'zod';
import { act, audit, type Work } from '../access/act.ts';
import { type FieldPath, refuseAny, type UserError } from '../access/refusal.ts';
import type { Session } from '../access/session.ts';
import { orNull } from '../input/fields.ts';
import { type InputOf, parseInput } from '../input/parse-input.ts';
import { openPlan } from './open-plan.ts';
import { fleetOf } from './plan-fleet.ts';

const { unit, pieces } = pinSchema.shape;
export const pinChanges = z.object({
  add: z.array(z.object({ shipmentId: z.string(), vehicleId: z.string(), unit, pieces: orNull(pieces) })).default([]),
  unpinShipmentIds: z.array(z.string()).default([]),
});

type Pin = Omit<PlanPin, 'planId'>;

const placeOf = ({ shipmentId, vehicleId, unit }: Pin): string => `${shipmentId} ${vehicleId} ${unit}`;

/** Every later run honours the pins. A pin of all pieces moves its shipment; pins of some stand side by side. */
export function updatePlanPins(session: Session, planId: string, input: InputOf<typeof pinChanges>): Promise<Plan> {
  return act(session, 'PLANNER', ['plan', planId], (work) => changePins(work, planId, parseInput(pinChanges, input)));
}

/** `within` is where the changes are in the caller's input. */
export async function changePins(
  work: Work,
  planId: string,
  { add, unpinShipmentIds }: z.output<typeof pinChanges>,
  within: FieldPath = [],
): Promise<Plan> {
  const { tx } = work;
  const plan = await openPlan(tx, planId);
  const moved = new Set([...unpinShipmentIds, ...add.filter((pin) => !pin.pieces).map((pin) => pin.shipmentId)]);
  const touched = new Set(add.map((pin) => pin.shipmentId));
  const places = new Set(add.map(placeOf));
  const kept = (await tx.planPin.findMany({ where: { planId } })).filter(
    (pin) => !moved.has(pin.shipmentId) && !places.has(placeOf(pin)) && (pin.pieces || !touched.has(pin.shipmentId)),
  );
  const faults = await faultsOf(tx, plan, kept, add);
  refuseAny(faults.map(({ field = [], ...fault }) => ({ ...fault, field: [...within, ...field] })));

  await tx.planPin.deleteMany({ where: { planId } });
  await insertRows(tx, 'plan_pins', [...kept, ...add.map((pin) => ({ ...pin, planId }))]);
  const details = { pinned: add.length, unpinned: unpinShipmentIds.filter((id) => !touched.has(id)).length };
  await audit(work, { action: 'plan.pins_updated', subjectId: planId, planId, details });
  return plan;
}

async function faultsOf(tx: Transaction, plan: Plan, kept: Pin[], added: Pin[]): Promise<UserError[]> {
  const fleet = new Map((await fleetOf(tx, plan)).map((entry) => [entry.vehicle.id, entry]));
  const lines = await tx.shipment.findMany({
    where: { plans: { some: { planId: plan.id } } },
    select: { id: true, reference: true, pieces: true, splittable: true },
  });
  const shipments = new Map(lines.map((line) => [line.id, { ...line, pins: [] as Pin[] }]));
  for (const pin of kept) shipments.get(pin.shipmentId)?.pins.push(pin);

  return added.flatMap((pin, index): UserError[] => {
    const fault = (key: string, message: string): UserError[] => [
      { code: 'INVALID', field: ['add', index, key], message },
    ];
    const shipment = shipments.get(pin.shipmentId);
    const entry = fleet.get(pin.vehicleId);
    if (!shipment) return fault('shipmentId', 'That shipment is not in this plan.');
    if (!entry) return fault('vehicleId', 'That vehicle is not in this plan.');
    const { reference, pins } = shipment;
    const { vehicle, availableCount } = entry;
    if (availableCount !== null && pin.unit > availableCount)
      return fault('unit', `Unit is ${pin.unit}, but this plan has ${availableCount} of "${vehicle.name}".`);
    if (pins.some((other) => placeOf(other) === placeOf(pin)))
      return fault('unit', `"${reference}" is pinned to ${vehicle.name} #${pin.unit} twice.`);
    if (pins.length > 0 && !shipment.splittable)
      return fault('shipmentId', `"${reference}" cannot be split, and is already pinned elsewhere.`);
    pins.push(pin);
    const pinned = pins.reduce((sum, { pieces }) => sum + (pieces ?? shipment.pieces), 0);
    return pinned > shipment.pieces
      ? fault('pieces', `That pins ${pinned} pieces of "${reference}", which has ${shipment.pieces}.`)
      : [];
  });
}
