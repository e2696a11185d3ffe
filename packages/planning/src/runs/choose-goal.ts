import type { Goal } from '@loadwright/db';
import { refuse } from '../access/refusal.ts';
import type { Hold } from '../fleet/vehicle-fields.ts';
import type { Cargo } from '../shipments/shipment-fields.ts';

type Offer = Hold & { id: string; count: number | null };

/** The goal that was asked for, if the fleet allows it. Unasked: cost when the fleet has room for the totals. */
export function chooseGoal(asked: Goal | undefined, shipments: Cargo[], vehicles: Offer[]): Goal {
  const unlimited = vehicles.find(({ count }) => count === null);
  const goal = asked ?? (unlimited || hasRoom(shipments, vehicles) ? 'COST' : 'FILL');
  if (goal === 'FILL' && unlimited) {
    const why = `"${unlimited.id}" is hired as needed, so there is no fleet to fill`;
    refuse('INVALID', `${why}. Give it a count in this plan, or choose the cost goal.`, ['goal']);
  }
  const unpriced = vehicles.find(({ cost }) => cost === undefined);
  if (asked === 'COST' && unpriced && vehicles.some(({ cost }) => cost !== undefined)) {
    const why = `"${unpriced.id}" has no cost and other vehicles do, so the cheapest plan is not defined`;
    refuse('INVALID', `${why}. Give it a cost, take it out of this plan, or choose the fill goal.`, ['goal']);
  }
  return goal;
}

function hasRoom(shipments: Cargo[], vehicles: Offer[]): boolean {
  const fits = (need: (cargo: Cargo) => number, room: (vehicle: Offer) => number): boolean => {
    const needed = shipments.reduce((sum, cargo) => sum + need(cargo), 0);
    const offered = vehicles.reduce((sum, vehicle) => sum + room(vehicle) * (vehicle.count ?? 0), 0);
    // Rounded, or 0.1 + 0.2 would not fit in 0.3.
    return Number(needed.toFixed(6)) <= Number(offered.toFixed(6));
  };
  return (
    fits(
      ({ weightKg }) => weightKg,
      ({ maxWeightKg, weightFactor }) => maxWeightKg * weightFactor,
    ) &&
    fits(
      ({ volumeM3 }) => volumeM3,
      ({ maxVolumeM3, volumeFactor }) => maxVolumeM3 * volumeFactor,
    ) &&
    fits(
      ({ loadingMetres }) => loadingMetres,
      ({ maxLoadingMetres }) => maxLoadingMetres ?? Infinity,
    )
  );
}
