import type { Prisma, Team, Vehicle } from '@loadwright/db';
import type { Session } from '../access/session.ts';
import { type Page, type PageRequest, pageOf } from '../lists/page.ts';

/** By name. */
export function listVehicles({ db }: Session, { id }: Team, archived: boolean, request: PageRequest): Page<Vehicle> {
  const where = { teamId: id, archivedAt: archived ? { not: null } : null };
  return pageOf<Vehicle, Prisma.VehicleWhereInput>(db.vehicle, where, ['name', 'asc'], request);
}
