import { PREPARED, type Transaction, type Vehicle } from '@loadwright/db';
import type { FieldPath } from '../access/refusal.ts';
import { isoDate } from '../input/fields.ts';
import { teamToday } from '../teams/team-today.ts';
import { firstOverbookedDay, refuseOverbooking } from './overbooking.ts';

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

interface Booking {
  hasOwnCount: boolean;
  count: number | null;
  used: number;
  plans: string | null;
}

/** For those vehicles of the team, or else for all, by id. */
export async function departuresOn(tx: Transaction, day: Day, vehicleIds?: string[]): Promise<Map<string, Departures>> {
  return (await departuresOnEach(tx, [day], vehicleIds))[0];
}

/** In the order of the days. */
export async function departuresOnEach(
  tx: Transaction,
  days: Day[],
  vehicleIds?: string[],
): Promise<Map<string, Departures>[]> {
  const vehicles = await tx.vehicle.findMany({
    where: { teamId: { in: [...new Set(days.map(({ teamId }) => teamId))] }, id: { in: vehicleIds } },
    orderBy: { id: 'asc' },
  });
  const bookings = await bookingsOn(tx, days, vehicles);
  return days.map(({ teamId }, place) => {
    const departures = new Map<string, Departures>();
    for (const vehicle of vehicles.filter((vehicle) => vehicle.teamId === teamId)) {
      const booking = bookings.get(`${place} ${vehicle.id}`);
      const offered = vehicle.archivedAt ? 0 : (booking?.hasOwnCount ? booking : vehicle).count;
      const free = offered === null ? null : Math.max(0, offered - (booking?.used ?? 0));
      departures.set(vehicle.id, { vehicle, offered, free, takenBy: booking?.plans ?? '' });
    }
    return departures;
  });
}

/** By a day's place and a vehicle's id, where that day has a count of its own or approved loads. */
async function bookingsOn(tx: Transaction, days: Day[], vehicles: Vehicle[]): Promise<Map<string, Booking>> {
  const rows = await tx.$queryRaw<(Booking & { key: string })[]>`${PREPARED}
    SELECT place - 1 || ' ' || vehicle_id AS key, bool_or(is_override) AS "hasOwnCount", max(count) AS count,
      count(name)::int AS used, string_agg(DISTINCT '"' || name || '"', ', ') AS plans
    FROM unnest(
      ${days.map(({ teamId }) => teamId)}::uuid[], ${days.map(({ departureDate }) => isoDate(departureDate))}::date[],
      ${days.map(({ id }) => id ?? null)}::uuid[]
    ) WITH ORDINALITY AS day (team_id, date, asking_id, place), LATERAL (
      SELECT vehicle_id, true AS is_override, count, NULL AS name FROM vehicle_count_overrides
      WHERE vehicle_id = ANY(${vehicles.map(({ id }) => id)}::uuid[]) AND date = day.date
      UNION ALL
      SELECT vehicle_id, false, NULL, (SELECT name FROM plans WHERE id = plan_id) FROM carried_loads
      WHERE team_id = day.team_id AND departure_date = day.date AND plan_id IS DISTINCT FROM asking_id
    ) AS entries
    GROUP BY 1`;
  return new Map(rows.map((row) => [row.key, row]));
}

/** Refuses a vehicle that now offers fewer departures, today or later, than approved plans use. */
export async function requireEnoughDepartures(tx: Transaction, vehicle: Vehicle, field?: FieldPath): Promise<void> {
  const { id, teamId } = vehicle;
  refuseOverbooking(await firstOverbookedDay(tx, teamId, [id], await teamToday(tx, teamId)), field);
}
