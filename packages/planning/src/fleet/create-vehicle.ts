import type { Vehicle } from '@loadwright/db';
import { act, audit, type Work } from '../access/act.ts';
import type { Session } from '../access/session.ts';
import { type InputOf, parseInput } from '../input/parse-input.ts';
import { vehicleFields } from './vehicle-fields.ts';

/** Without a count, it is hired as needed. */
export type VehicleInput = InputOf<typeof vehicleFields>;

export function createVehicle(session: Session, teamId: string, input: VehicleInput): Promise<Vehicle> {
  return act(session, 'PLANNER', ['team', teamId], (work) => addVehicle(work, input));
}

export async function addVehicle(work: Work, input: VehicleInput): Promise<Vehicle> {
  const vehicle = await work.tx.vehicle.create({ data: { ...parseInput(vehicleFields, input), teamId: work.teamId } });
  await audit(work, { action: 'vehicle.created', subjectId: vehicle.id, details: { name: vehicle.name } });
  return vehicle;
}
