import type { Transaction } from '@loadwright/db';
import { type FieldPath, refuse } from '../access/refusal.ts';

/** A day on which approved plans use more of a vehicle than it offers. */
export interface OverbookedDay {
  vehicle: string;
  date: string;
  used: number;
  /** Their names, quoted. */
  plans: string;
}

/** By the vehicles as the transaction has them now. Dates are written `2027-01-11`. */
export async function firstOverbookedDay(
  tx: Transaction,
  teamId: string,
  vehicleIds: string[],
  from: string,
  to = 'infinity',
): Promise<OverbookedDay | undefined> {
  const [day] = await tx.$queryRaw<OverbookedDay[]>`
    SELECT vehicles.name AS vehicle, to_char(day.date, 'YYYY-MM-DD') AS date, used, day.plans
    FROM (
      SELECT vehicle_id, plans.departure_date AS date, count(*)::int AS used,
        string_agg(DISTINCT '"' || name || '"', ', ') AS plans
      FROM carried_loads JOIN plans ON plans.id = plan_id
      WHERE plans.team_id = ${teamId}::uuid AND plans.departure_date BETWEEN ${from}::text::date AND ${to}::text::date
        AND vehicle_id = ANY(${vehicleIds}::uuid[])
      GROUP BY 1, 2
    ) AS day
    JOIN vehicles ON vehicles.id = day.vehicle_id
    LEFT JOIN vehicle_count_overrides AS own ON own.vehicle_id = day.vehicle_id AND own.date = day.date
    WHERE used > CASE WHEN archived_at IS NOT NULL THEN 0 WHEN own.date IS NULL THEN vehicles.count ELSE own.count END
    ORDER BY day.date, vehicles.id LIMIT 1`;
  return day;
}

export function refuseOverbooking(day: OverbookedDay | undefined, field?: FieldPath): void {
  if (!day) return;
  const held = `Approved plans (${day.plans}) use ${day.used} of these on ${day.date}.`;
  refuse('CONFLICT', `${held} Plan that day again with fewer, or revoke the approval, first.`, field);
}
