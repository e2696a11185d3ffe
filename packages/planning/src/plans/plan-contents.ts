import type { Plan } from '@loadwright/db';
import { LIMITS } from '@loadwright/solver/browser';
import { z } from 'zod';
import type { Work } from '../access/act.ts';
import { refuse, refuseAny, type UserError } from '../access/refusal.ts';
import { departuresOn } from '../fleet/departures.ts';
import { isoDate, wholeNumber } from '../input/fields.ts';
import { invalid } from '../input/parse-input.ts';
import { mentions, requireShipments } from '../shipments/require-shipments.ts';
import { readyShipmentIds } from './ready-shipments.ts';

export const chosenShipments = z.array(z.string()).optional();
export const chosenVehicles = z
  .array(z.object({ vehicleId: z.string(), count: wholeNumber(0, LIMITS.unitsPerVehicle).optional() }))
  .optional();

/** Makes these the plan's shipments. Without ids: the open ones that are ready by its date, with their whole group. */
export async function setPlanShipments(work: Work, plan: Plan, chosen?: string[]): Promise<void> {
  const { tx } = work;
  if (chosen) await requireShipments(work, mentions(chosen, 'shipmentIds'));
  const ids = chosen ?? (await readyShipmentIds(tx, plan));
  if (ids.length > LIMITS.shipments)
    refuse('INVALID', `A plan takes at most ${LIMITS.shipments.toLocaleString('en')} shipments.`, ['shipmentIds']);
  await tx.$executeRaw`
    DELETE FROM plan_shipments WHERE plan_id = ${plan.id}::uuid
      AND shipment_id IN (
        SELECT shipment_id FROM plan_shipments WHERE plan_id = ${plan.id}::uuid EXCEPT SELECT unnest(${ids}::uuid[])
      )`;
  await tx.$executeRaw`
    INSERT INTO plan_shipments (plan_id, shipment_id) SELECT ${plan.id}::uuid, unnest(${ids}::uuid[])
    ON CONFLICT DO NOTHING`;
}

/** Makes these the plan's vehicles. Without a list: the whole fleet. */
export async function setPlanVehicles(
  { tx }: Work,
  plan: Plan,
  chosen: z.output<typeof chosenVehicles>,
): Promise<void> {
  const departures = await departuresOn(tx, plan);
  const fleet = [...departures.values()].filter(({ vehicle }) => !vehicle.archivedAt);
  const vehicles = chosen ?? fleet.map(({ vehicle }) => ({ vehicleId: vehicle.id, count: undefined }));
  if (vehicles.length > LIMITS.vehicleKinds)
    refuse('INVALID', `A plan takes at most ${LIMITS.vehicleKinds.toLocaleString('en')} vehicles.`, ['vehicles']);

  const seen = new Set<string>();
  const faults = vehicles.flatMap(({ vehicleId, count = 0 }, index): UserError[] => {
    const field = ['vehicles', index, 'vehicleId'];
    const day = departures.get(vehicleId);
    if (!day) return [{ code: 'NOT_FOUND', field, message: 'There is no such vehicle.' }];
    const { vehicle, offered } = day;
    if (vehicle.archivedAt) return [{ code: 'INVALID', field, message: `"${vehicle.name}" is archived.` }];
    if (seen.has(vehicleId)) return [{ code: 'INVALID', field, message: `"${vehicle.name}" is listed twice.` }];
    seen.add(vehicleId);
    if (offered === null || count <= offered) return [];
    const complaint = `is ${count}, but "${vehicle.name}" offers ${offered} on ${isoDate(plan.departureDate)}`;
    return [invalid(['vehicles', index, 'count'], complaint)];
  });
  refuseAny(faults);

  // Kept, not replaced, so that their pins stay.
  await tx.planVehicle.deleteMany({ where: { planId: plan.id, vehicleId: { notIn: [...seen] } } });
  await tx.$executeRaw`
    INSERT INTO plan_vehicles (plan_id, vehicle_id, count)
    SELECT ${plan.id}::uuid, "vehicleId", count
    FROM json_to_recordset(${JSON.stringify(vehicles)}::json) AS chosen ("vehicleId" uuid, count int)
    ON CONFLICT (plan_id, vehicle_id) DO UPDATE SET count = excluded.count`;
}
