import { type Plan, Prisma, type Transaction } from '@loadwright/db';
import type { Session } from '../access/session.ts';
import { isoDate } from '../input/fields.ts';

export interface Suggestion {
  planId: string;
  count: number;
  dueCount: number;
}

/** The open shipments that are ready by a plan's date, with their whole group. */
const ready = (teamId: Prisma.Sql, day: Prisma.Sql): Prisma.Sql => Prisma.sql`FROM shipments AS line
  WHERE team_id = ${teamId} AND state = 'OPEN' AND (ready_date IS NULL OR ready_date <= ${day})
    AND NOT EXISTS (
      SELECT FROM shipments AS mate
      WHERE mate.team_id = line.team_id AND mate.group_name = line.group_name
        AND mate.state = 'OPEN' AND mate.ready_date > ${day}
    )`;

export async function readyShipmentIds(tx: Transaction, { teamId, departureDate }: Plan): Promise<string[]> {
  const lines = ready(Prisma.sql`${teamId}::uuid`, Prisma.sql`${isoDate(departureDate)}::date`);
  return (await tx.$queryRaw<{ id: string }[]>`SELECT id::text ${lines}`).map(({ id }) => id);
}

/** The ready shipments that each plan lacks. */
export function suggestionsFor({ db }: Session, planIds: string[]): Promise<Suggestion[]> {
  return db.$queryRaw`
    SELECT plans.id::text AS "planId", lacking.* FROM plans, LATERAL (
      SELECT count(*)::int AS count, count(*) FILTER (WHERE due_date <= departure_date)::int AS "dueCount"
      ${ready(Prisma.sql`plans.team_id`, Prisma.sql`departure_date`)}
        AND NOT EXISTS (SELECT FROM plan_shipments WHERE plan_id = plans.id AND shipment_id = line.id)
    ) AS lacking
    WHERE plans.id = ANY(${planIds}::uuid[])`;
}
