import type { Vehicle } from '@loadwright/db';
import example from '../../../../examples/tbj10.json' with { type: 'json' };
import { act } from '../access/act.ts';
import type { Session } from '../access/session.ts';
import { addVehicle } from '../fleet/create-vehicle.ts';
import { addShipments, type CreatedShipments } from './create-shipments.ts';

/** The paper's 42 shipments as a new batch, and its container unless the fleet has it. */
export function loadPaperExample(session: Session, teamId: string): Promise<CreatedShipments & { vehicle: Vehicle }> {
  return act(session, 'PLANNER', ['team', teamId], async (work) => {
    const [{ id: name, count, ...capacity }] = example.vehicles;
    const vehicle =
      (await work.tx.vehicle.findFirst({ where: { teamId, name, ...capacity, archivedAt: null } })) ??
      (await addVehicle(work, { name, count, ...capacity }));
    const shipments = example.shipments.map(({ id, ...cargo }) => ({ reference: id, ...cargo }));
    return { vehicle, ...(await addShipments(work, { batchName: 'The paper’s example', shipments })) };
  });
}
