import { Prisma, type Team, type Vehicle } from '@loadwright/db';
import type { Session } from '../access/session.ts';
import { LARGEST_PAGE_SIZE } from '../lists/page.ts';

/** The first and the last departure that a team's history has. */
export interface HistoryExtent {
  teamId: string;
  from: Date;
  to: Date;
}

export async function historyExtent({ db }: Session, { id: teamId }: Team): Promise<HistoryExtent | null> {
  const departureDate = true;
  const { _min, _max } = await db.carriedLoad.aggregate({
    where: { teamId },
    _min: { departureDate },
    _max: { departureDate },
  });
  return _min.departureDate && _max.departureDate && { teamId, from: _min.departureDate, to: _max.departureDate };
}

export function vehiclesInHistory({ db }: Session, { teamId }: HistoryExtent): Promise<Vehicle[]> {
  return db.vehicle.findMany({
    where: { teamId, loads: { some: { carried: { isNot: null } } } },
    orderBy: [{ name: 'asc' }, { id: 'asc' }],
    take: LARGEST_PAGE_SIZE,
  });
}

/** Steps through the index from one value to the next, where DISTINCT would read every row. */
export async function valuesInHistory(
  { db }: Session,
  { teamId }: HistoryExtent,
  field: 'destination' | 'customer',
): Promise<string[]> {
  const column = Prisma.raw(field);
  const after = (value: Prisma.Sql): Prisma.Sql =>
    Prisma.sql`SELECT min(${column}) FROM load_shares WHERE team_id = ${teamId}::uuid AND ${column} > ${value}`;
  const rows = await db.$queryRaw<{ value: string }[]>`
    WITH RECURSIVE found (value) AS (
      ${after(Prisma.raw("''"))} UNION ALL SELECT (${after(Prisma.raw('value'))}) FROM found WHERE value IS NOT NULL
    )
    SELECT value FROM found WHERE value IS NOT NULL LIMIT ${LARGEST_PAGE_SIZE}`;
  return rows.map(({ value }) => value).sort(new Intl.Collator('en').compare);
}
