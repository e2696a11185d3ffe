import { Prisma, type Vehicle } from '@loadwright/db';
import { act, audit } from '../access/act.ts';
import { refuse } from '../access/refusal.ts';
import type { Session } from '../access/session.ts';
import { isoDate } from '../input/fields.ts';
import { changedKeys, parseInput, updated } from '../input/parse-input.ts';
import type { VehicleInput } from './create-vehicle.ts';
import { overbookedDay } from './departures.ts';
import { vehicleAsInput, vehicleFields } from './vehicle-fields.ts';

/** Versions keep the vehicle as it was, and those that use it go stale. */
export function updateVehicle(session: Session, id: string, input: VehicleInput): Promise<Vehicle> {
  return act(session, 'PLANNER', ['vehicle', id], async (work) => {
    const { tx } = work;
    const current = await tx.vehicle.findUniqueOrThrow({ where: { id } });
    if (current.archivedAt) refuse('CONFLICT', `"${current.name}" is archived, and can no longer change.`);
    const before = vehicleAsInput(current);
    const { metadata, ...fields } = parseInput(vehicleFields, updated(before, input));
    const vehicle = await tx.vehicle.update({
      where: { id },
      data: { ...fields, metadata: metadata ?? Prisma.DbNull },
    });
    const overbooked = vehicle.count !== current.count && (await overbookedDay(tx, vehicle));
    if (overbooked) {
      const { date, used, plans } = overbooked;
      const held = `Approved plans (${plans}) use ${used} of these on ${isoDate(date)}.`;
      refuse('CONFLICT', `${held} Plan that day again with fewer, or revoke the approval, first.`, ['count']);
    }
    const details = { name: vehicle.name, changed: changedKeys(before, vehicleAsInput(vehicle)) };
    await audit(work, { action: 'vehicle.updated', subjectId: id, details });
    return vehicle;
  });
}
