import { type Plan, Prisma, type Transaction } from '@loadwright/db';
import type { Session } from '../access/session.ts';
import { isoDate } from '../input/fields.ts';

export interface Suggestion {
  count: number;
  dueCount: number;
}

/** The open shipments that are ready by the plan's date, with their whole group. */
function ready({ teamId, departureDate }: Plan): Prisma.Sql {
  const day = isoDate(departureDate);
  return Prisma.sql`FROM shipments AS line
    WHERE team_id = ${teamId}::uuid AND state = 'OPEN' AND (ready_date IS NULL OR ready_date <= ${day}::date)
      AND NOT EXISTS (
        SELECT FROM shipments AS mate
        WHERE mate.team_id = line.team_id AND mate.group_name = line.group_name
          AND mate.state = 'OPEN' AND mate.ready_date > ${day}::date
      )`;
}

export async function readyShipmentIds(tx: Transaction, plan: Plan): Promise<string[]> {
  const rows = await tx.$queryRaw<{ id: string }[]>`SELECT id::text ${ready(plan)}`;
  return rows.map(({ id }) => id);
}

/** The ready shipments that the plan lacks. */
export async function suggestionFor({ db }: Session, plan: Plan): Promise<Suggestion> {
  const [suggestion] = await db.$queryRaw<Suggestion[]>`
    SELECT count(*)::int AS count, count(*) FILTER (WHERE due_date <= ${isoDate(plan.departureDate)}::date)::int AS "dueCount"
    ${ready(plan)} AND NOT EXISTS (SELECT FROM plan_shipments WHERE plan_id = ${plan.id}::uuid AND shipment_id = line.id)`;
  return suggestion;
}
