import { Prisma, type Team } from '@loadwright/db';
import type { Vehicle } from '@loadwright/solver/browser';
import type { Session } from '../access/session.ts';
import { holdOf } from '../fleet/vehicle-fields.ts';
import { type VehicleFilter, vehiclesWhere } from '../fleet/vehicle-filter.ts';
import { readInPages } from '../lists/read-in-pages.ts';
import type { Named } from '../runs/readable-ids.ts';
import { fittingIds } from './fitting-ids.ts';

const PAGE_SIZE = 500;

/** In pages and in the problem format, oldest first. A name that several share is numbered from its second use. */
export async function* exportVehicles({ db }: Session, team: Team, filter: VehicleFilter): AsyncGenerator<Vehicle[]> {
  const query = Prisma.sql`SELECT id::text, name FROM vehicles WHERE ${vehiclesWhere(team.id, filter)} ORDER BY vehicles.id`;
  const listed = await db.$transaction((tx) => readInPages<Named>(tx, query));
  const names = fittingIds(listed);
  for (let start = 0; start < listed.length; start += PAGE_SIZE) {
    const ids = listed.slice(start, start + PAGE_SIZE).map(({ id }) => id);
    const vehicles = await db.vehicle.findMany({ where: { id: { in: ids } }, orderBy: { id: 'asc' } });
    yield vehicles.map((vehicle) => ({
      id: names.get(vehicle.id) as string,
      ...holdOf(vehicle),
      count: vehicle.count,
      metadata: (vehicle.metadata ?? undefined) as Vehicle['metadata'],
    }));
  }
}
