import type { Plan, Transaction, Vehicle } from '@loadwright/db';
import { type Departures, departuresOn } from '../fleet/departures.ts';

export interface PlanFleetEntry {
  vehicle: Vehicle;
  /** What the planner asked for. Null: all that is free. */
  count: number | null;
  /** What a run would get now. Null: as many as needed. */
  availableCount: number | null;
}

export async function fleetOf(tx: Transaction, plan: Plan): Promise<PlanFleetEntry[]> {
  const chosen = await tx.planVehicle.findMany({ where: { planId: plan.id }, orderBy: { vehicleId: 'asc' } });
  const departures = await departuresOn(tx, plan);
  return chosen.map(({ vehicleId, count }) => {
    const { vehicle, free } = departures.get(vehicleId) as Departures;
    return { vehicle, count, availableCount: free === null ? count : Math.min(free, count ?? free) };
  });
}
