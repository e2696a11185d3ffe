import type { Transaction, Vehicle } from '@loadwright/db';
import type { FieldPath } from '../access/refusal.ts';
import { isoDate } from '../input/fields.ts';
import { firstOverbookedDay, refuseOverbooking, todayOf } from './overbooking.ts';

/** One vehicle's day. Null is as many as needed. */
export interface Departures {
  vehicle: Vehicle;
  offered: number | null;
  /** What approved plans, other than the one asking, have not taken. */
  free: number | null;
  /** The names of those plans, quoted. */
  takenBy: string;
}

interface Day {
  teamId: string;
  departureDate: Date;
  /** The plan that is asking, whose own approved version does not count against it. */
  id?: string;
}

/** For every vehicle of the team, by its id. */
export async function departuresOn(tx: Transaction, day: Day): Promise<Map<string, Departures>> {
  const { teamId, departureDate, id = null } = day;
  const vehicles = await tx.vehicle.findMany({
    where: { teamId },
    include: { countOverrides: { where: { date: departureDate } } },
    orderBy: { id: 'asc' },
  });
  const rows = await tx.$queryRaw<{ vehicleId: string; used: number; plans: string }[]>`
    SELECT vehicle_id::text AS "vehicleId", count(*)::int AS used, string_agg(DISTINCT '"' || name || '"', ', ') AS plans
    FROM carried_loads JOIN plans ON plans.id = plan_id
    WHERE carried_loads.team_id = ${teamId}::uuid AND carried_loads.departure_date = ${isoDate(departureDate)}::date
      AND plan_id IS DISTINCT FROM ${id}::uuid
    GROUP BY vehicle_id`;
  const taken = new Map(rows.map((row) => [row.vehicleId, row]));
  return new Map(
    vehicles.map(({ countOverrides: [override], ...vehicle }) => {
      const offered = vehicle.archivedAt ? 0 : (override ?? vehicle).count;
      const { used = 0, plans = '' } = taken.get(vehicle.id) ?? {};
      const free = offered === null ? null : Math.max(0, offered - used);
      return [vehicle.id, { vehicle, offered, free, takenBy: plans }];
    }),
  );
}

/** Refuses a vehicle that now offers fewer departures, today or later, than approved plans use. */
export async function requireEnoughDepartures(tx: Transaction, vehicle: Vehicle, field?: FieldPath): Promise<void> {
  const { id, teamId } = vehicle;
  refuseOverbooking(await firstOverbookedDay(tx, teamId, [id], await todayOf(tx, teamId)), field);
}
