import type { Transaction, Vehicle } from '@loadwright/db';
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
  const dates = days.map(({ departureDate }) => departureDate);
  const teamIds = days.map(({ teamId }) => teamId);
  const vehicles = await tx.vehicle.findMany({
    where: { teamId: { in: [...new Set(teamIds)] }, id: { in: vehicleIds } },
    include: { countOverrides: { where: { date: { in: dates } } } },
    orderBy: { id: 'asc' },
  });
  const rows = await tx.$queryRaw<{ key: string; used: number; plans: string }[]>`
    SELECT place - 1 || ' ' || vehicle_id AS key, count(*)::int AS used, string_agg(DISTINCT '"' || name || '"', ', ') AS plans
    FROM unnest(${teamIds}::uuid[], ${dates.map(isoDate)}::date[], ${days.map(({ id }) => id ?? null)}::uuid[])
      WITH ORDINALITY AS day (team_id, date, asking_id, place)
    JOIN carried_loads ON carried_loads.team_id = day.team_id AND carried_loads.departure_date = day.date
    JOIN plans ON plans.id = plan_id AND plan_id IS DISTINCT FROM asking_id
    GROUP BY 1`;
  const taken = new Map(rows.map((row) => [row.key, row]));
  return days.map(({ teamId, departureDate }, place) => {
    const departures = new Map<string, Departures>();
    for (const { countOverrides, ...vehicle } of vehicles.filter((vehicle) => vehicle.teamId === teamId)) {
      const override = countOverrides.find(({ date }) => +date === +departureDate);
      const offered = vehicle.archivedAt ? 0 : (override ?? vehicle).count;
      const { used = 0, plans = '' } = taken.get(`${place} ${vehicle.id}`) ?? {};
      const free = offered === null ? null : Math.max(0, offered - used);
      departures.set(vehicle.id, { vehicle, offered, free, takenBy: plans });
    }
    return departures;
  });
}

/** Refuses a vehicle that now offers fewer departures, today or later, than approved plans use. */
export async function requireEnoughDepartures(tx: Transaction, vehicle: Vehicle, field?: FieldPath): Promise<void> {
  const { id, teamId } = vehicle;
  refuseOverbooking(await firstOverbookedDay(tx, teamId, [id], await teamToday(tx, teamId)), field);
}
