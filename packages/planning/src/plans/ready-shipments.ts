import { type Plan, PREPARED, Prisma, type Transaction } from '@loadwright/db';
import type { Session } from '../access/session.ts';
import { isoDate } from '../input/fields.ts';

export interface Suggestion {
  planId: string;
  count: number;
  dueCount: number;
}

/**
 * The open shipments that are ready by a plan's date, with their whole group. NOT IN is always a hash lookup, where
 * NOT EXISTS compares every pair of rows while PostgreSQL has yet to count those of a new import.
 */
const ready = (teamId: Prisma.Sql, day: Prisma.Sql): Prisma.Sql => Prisma.sql`FROM shipments AS line
  WHERE team_id = ${teamId} AND state = 'OPEN' AND (ready_date IS NULL OR ready_date <= ${day})
    AND (group_name IS NULL OR group_name NOT IN (
      SELECT mate.group_name FROM shipments AS mate
      WHERE mate.team_id = ${teamId} AND mate.state = 'OPEN' AND mate.ready_date > ${day} AND mate.group_name IS NOT NULL
    ))`;

export async function readyShipmentIds(tx: Transaction, { teamId, departureDate }: Plan): Promise<string[]> {
  const lines = ready(Prisma.sql`${teamId}::uuid`, Prisma.sql`${isoDate(departureDate)}::date`);
  return (await tx.$queryRaw<{ id: string }[]>`SELECT id::text ${lines}`).map(({ id }) => id);
}

/** The ready shipments that each plan lacks. */
export function suggestionsFor({ db }: Session, planIds: string[]): Promise<Suggestion[]> {
  return db.$queryRaw`${PREPARED}
    SELECT plans.id::text AS "planId", lacking.* FROM plans, LATERAL (
      SELECT count(*)::int AS count, count(*) FILTER (WHERE due_date <= departure_date)::int AS "dueCount"
      ${ready(Prisma.sql`plans.team_id`, Prisma.sql`departure_date`)}
        AND line.id NOT IN (SELECT shipment_id FROM plan_shipments WHERE plan_id = plans.id)
    ) AS lacking
    WHERE plans.id = ANY(${planIds}::uuid[])`;
}
