import type { Transaction } from '@loadwright/db';
import { act, audit, requireRole } from '../access/act.ts';
import type { Session } from '../access/session.ts';
import { vehicleAsInput, vehicleFields } from '../fleet/vehicle-fields.ts';
import { teamToday } from '../teams/team-today.ts';
import { allowLongReview } from './allow-long-review.ts';
import { type Layout, rememberLayout } from './import-layouts.ts';
import type { ImportedList, ListReview, ReviewedRow, Vetting } from './imported-list.ts';
import { reviewRows, storable } from './review-rows.ts';
import { storeRows } from './store-rows.ts';

export interface VehiclesImport {
  list: ImportedList;
  layout?: Layout;
  vet: Vetting<ListReview>;
}

interface BusyDay {
  id: string;
  date: string;
  used: number;
  /** Their names, quoted. */
  plans: string;
}

/** What importing the list would do to the fleet. */
export async function previewVehicles(session: Session, teamId: string, list: ImportedList): Promise<ListReview> {
  await requireRole(session, 'PLANNER', ['team', teamId]);
  return reviewVehicles(session.db, teamId, list);
}

/** All or nothing. A row changes the vehicle of its name, unless that is archived, or else adds one. */
export function importVehicles(
  session: Session,
  teamId: string,
  { list, layout, vet }: VehiclesImport,
): Promise<ListReview> {
  return act(session, 'PLANNER', ['team', teamId], async (work) => {
    await allowLongReview(work.tx);
    const review = await reviewVehicles(work.tx, teamId, list);
    vet(review);
    const details = await storeRows(work, 'vehicles', review.rows);
    if (layout) await rememberLayout(work, layout);
    await audit(work, { action: 'team.vehicles_imported', subjectId: teamId, details });
    return review;
  });
}

async function reviewVehicles(tx: Transaction, teamId: string, list: ImportedList): Promise<ListReview> {
  const inService = { teamId, archivedAt: null };
  const { rows: checked, faults } = await reviewRows(list, {
    schema: vehicleFields,
    key: 'name',
    whenNew: { count: 1 },
    async find(names) {
      const vehicles = await tx.vehicle.findMany({ where: { ...inService, name: { in: storable(names) } } });
      return vehicles.map((vehicle) => ({ id: vehicle.id, lock: null, fields: vehicleAsInput(vehicle) }));
    },
  });
  const busiest = await busiestDays(tx, teamId);
  const rows: ReviewedRow[] = [];
  for (const row of checked) {
    const day = busiest.get(row.id);
    const count = row.changes.find(({ field }) => field === 'count')?.after;
    if (day && typeof count === 'number' && count < day.used) {
      const held = `Approved plans (${day.plans}) use ${day.used} of these on ${day.date}.`;
      faults.push({ row: row.row, field: 'count', message: `${held} Keep that many, or revoke the approval first.` });
    } else rows.push(row);
  }
  const matched = rows.filter(({ outcome }) => outcome !== 'NEW').length;
  return { rows, faults, missing: (await tx.vehicle.count({ where: inService })) - matched };
}

/** By vehicle: the day, today or later, on which approved plans take most of its usual count. */
async function busiestDays(tx: Transaction, teamId: string): Promise<Map<string, BusyDay>> {
  const days = await tx.$queryRaw<BusyDay[]>`
    SELECT DISTINCT ON (vehicle_id) vehicle_id::text AS id, to_char(plans.departure_date, 'YYYY-MM-DD') AS date,
      count(*)::int AS used, string_agg(DISTINCT '"' || name || '"', ', ') AS plans
    FROM carried_loads JOIN plans ON plans.id = plan_id
    WHERE plans.team_id = ${teamId}::uuid AND plans.departure_date >= ${await teamToday(tx, teamId)}::text::date
      AND NOT EXISTS (
        SELECT FROM vehicle_count_overrides AS own
        WHERE own.vehicle_id = carried_loads.vehicle_id AND own.date = plans.departure_date
      )
    GROUP BY vehicle_id, plans.departure_date ORDER BY vehicle_id, used DESC, plans.departure_date`;
  return new Map(days.map((day) => [day.id, day]));
}
