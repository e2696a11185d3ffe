import type { Work } from '../access/act.ts';
import { selectedIds } from '../lists/selection.ts';
import { type VehicleFilter, vehiclesWhere } from './vehicle-filter.ts';

/** One or the other. */
export interface VehicleSelection {
  vehicleIds?: string[] | null;
  filter?: VehicleFilter | null;
}

export function selectVehicles(work: Work, { vehicleIds, filter }: VehicleSelection): Promise<string[]> {
  return selectedIds(work, 'vehicle', vehicleIds, filter && vehiclesWhere(work.teamId, filter));
}
