import { Prisma } from '@loadwright/db';
import { allOf } from '../lists/sql-page.ts';
import type { History } from './history.ts';

/** The rows that a question sums. */
export interface LoadSource {
  /** `FROM … WHERE …` */
  rows: Prisma.Sql;
  /** True of exactly one row of each load, within a group. */
  counted: Prisma.Sql;
}

/** A utilisation in whole percent, rounded down. The nudge keeps 0.29 from becoming 28. */
export const wholePercent = (column: 'weight_fill' | 'volume_fill'): Prisma.Sql =>
  Prisma.raw(`floor(${column} * 100 + 1e-9)::int`);

/** Whole loads; or their shares, once a destination or a customer is filtered or grouped by. */
export function loadSource(history: History, groupedBy?: string): LoadSource {
  const { filter } = history;
  const [byDestination, byCustomer] = (['destination', 'customer'] as const).map(
    (key) => groupedBy === key || filter[key] !== undefined,
  );
  const table = byDestination || byCustomer ? 'load_shares' : 'carried_loads';
  const counted = byDestination === byCustomer ? 'true' : byDestination ? 'first_of_destination' : 'first_of_customer';
  const where = allOf([
    inPeriod(history),
    filter.destination !== undefined && Prisma.sql`destination = ${filter.destination}`,
    filter.customer !== undefined && Prisma.sql`customer = ${filter.customer}`,
    ...loadConditions(history),
  ]);
  return { rows: Prisma.sql`FROM ${Prisma.raw(table)} WHERE ${where}`, counted: Prisma.raw(counted) };
}

export const inPeriod = ({ teamId, from, to, filter: { plannerId } }: History): Prisma.Sql =>
  allOf([
    Prisma.sql`team_id = ${teamId}::uuid AND departure_date BETWEEN ${from}::date AND ${to}::date`,
    plannerId && Prisma.sql`planner_id = ${plannerId}::uuid`,
  ]);

/** The part of the filter that is about a vehicle and how full it is. */
export function loadConditions({ filter }: History): Prisma.Sql[] {
  const { vehicleId, fullestBy, minWeightPercent, maxWeightPercent, minVolumePercent, maxVolumePercent } = filter;
  const between = (column: 'weight_fill' | 'volume_fill', least?: number, most?: number): Prisma.Sql | false =>
    (least ?? most) !== undefined && Prisma.sql`${wholePercent(column)} BETWEEN ${least ?? 0} AND ${most ?? 100}`;
  return [
    vehicleId && Prisma.sql`vehicle_id = ${vehicleId}::uuid`,
    fullestBy && Prisma.sql`fullest_by = ${fullestBy}`,
    between('weight_fill', minWeightPercent, maxWeightPercent),
    between('volume_fill', minVolumePercent, maxVolumePercent),
  ].flatMap((condition) => condition || []);
}
