import type { Plan, Transaction, Vehicle } from '@loadwright/db';
import { type Departures, departuresOnEach } from '../fleet/departures.ts';

export interface PlanFleetEntry {
  planId: string;
  vehicle: Vehicle;
  /** What the planner asked for. Null: all that is free. */
  count: number | null;
  /** What a run would get now. Null: as many as needed. */
  availableCount: number | null;
}

export const fleetOf = (tx: Transaction, plan: Plan): Promise<PlanFleetEntry[]> => fleetsOf(tx, [plan]);

export async function fleetsOf(tx: Transaction, plans: Plan[]): Promise<PlanFleetEntry[]> {
  const planIds = plans.map(({ id }) => id);
  const chosen = await tx.planVehicle.findMany({ where: { planId: { in: planIds } }, orderBy: { vehicleId: 'asc' } });
  const departures = await departuresOnEach(tx, plans, [...new Set(chosen.map(({ vehicleId }) => vehicleId))]);
  return chosen.map(({ planId, vehicleId, count }) => {
    const { vehicle, free } = departures[planIds.indexOf(planId)].get(vehicleId) as Departures;
    return { planId, vehicle, count, availableCount: free === null ? count : Math.min(free, count ?? free) };
  });
}
