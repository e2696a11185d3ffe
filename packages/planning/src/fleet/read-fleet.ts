import type { Team, Vehicle } from '@loadwright/db';
import type { Session } from '../access/session.ts';
import type { Direction, Page, PageRequest } from '../lists/page.ts';
import { idsWhere } from '../lists/selection.ts';
import { type SqlSortKey, sqlSlice } from '../lists/sql-page.ts';
import { vehiclesWhere } from './vehicle-filter.ts';

/** As many as needed is more than any count, and no cost comes after every cost. */
const SORT_KEYS = {
  name: ['name', 'text'],
  maxWeightKg: ['max_weight_kg', 'numeric'],
  maxVolumeM3: ['max_volume_m3', 'numeric'],
  count: ['coalesce(count, 1e15)', 'numeric'],
  cost: ['coalesce(cost, 1e15)', 'numeric'],
} satisfies Record<string, SqlSortKey>;

export interface VehicleView {
  search?: string | null;
  order?: [keyof typeof SORT_KEYS, Direction];
}

export interface VehiclePage extends Page<Vehicle> {
  /** Of all pages, as far as one change takes them. */
  ids(): Promise<string[]>;
}

/** By name, unless another order is asked for. */
export function listVehicles(
  { db }: Session,
  { id }: Team,
  archived: boolean,
  request: PageRequest,
  { search, order: [key, direction] = ['name', 'asc'] }: VehicleView = {},
): VehiclePage {
  const where = vehiclesWhere(id, { archived, search });
  const find = (ids: string[]): Promise<Vehicle[]> => db.vehicle.findMany({ where: { id: { in: ids } } });
  return {
    slice: sqlSlice(db, { table: 'vehicles', where: async () => where, find }, [SORT_KEYS[key], direction], request),
    totalCount: async () =>
      (await db.$queryRaw<{ count: number }[]>`SELECT count(*)::int FROM vehicles WHERE ${where}`)[0].count,
    ids: () => idsWhere(db, 'vehicles', where),
  };
}
