import { Prisma, type Vehicle } from '@loadwright/db';
import { act, audit } from '../access/act.ts';
import { refuse } from '../access/refusal.ts';
import type { Session } from '../access/session.ts';
import { changedKeys, parseInput, updated } from '../input/parse-input.ts';
import type { VehicleInput } from './create-vehicle.ts';
import { requireEnoughDepartures } from './departures.ts';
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
    if (vehicle.count !== current.count) await requireEnoughDepartures(tx, vehicle, ['count']);
    const details = { name: vehicle.name, changed: changedKeys(before, vehicleAsInput(vehicle)) };
    await audit(work, { action: 'vehicle.updated', subjectId: id, details });
    return vehicle;
  });
}
