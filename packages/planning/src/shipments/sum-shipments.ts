import { Prisma, ShipmentState, type Transaction } from '@loadwright/db';
import { type ShipmentFilter, type ShipmentScope, shipmentsWhere } from './shipment-filter.ts';

export interface ShipmentTotals {
  count: number;
  weightKg: number;
  volumeM3: number;
  loadingMetres: number;
}

export async function sumShipments(
  tx: Transaction,
  scope: ShipmentScope,
  filter: ShipmentFilter,
): Promise<ShipmentTotals> {
  const [totals] = await tx.$queryRaw<ShipmentTotals[]>`
    SELECT coalesce(sum(count), 0)::int AS count, coalesce(sum(weight_kg), 0)::float8 AS "weightKg",
      coalesce(sum(volume_m3), 0)::float8 AS "volumeM3", coalesce(sum(loading_metres), 0)::float8 AS "loadingMetres"
    FROM (${rowsToSum(scope, filter)}) AS parts`;
  return totals;
}

/** When only the state is asked about, the tallies stand in for years of closed shipments. */
function rowsToSum(scope: ShipmentScope, filter: ShipmentFilter): Prisma.Sql {
  const lines = (conditions: ShipmentFilter): Prisma.Sql =>
    Prisma.sql`SELECT 1 AS count, weight_kg, volume_m3, loading_metres FROM shipments WHERE ${shipmentsWhere(scope, conditions)}`;
  const { states, ...others } = filter;
  if (!('teamId' in scope) || Object.values(others).some((value) => (value ?? '') !== '')) return lines(filter);
  const asked = states ?? Object.values(ShipmentState);
  return Prisma.sql`${lines({ states: asked.filter((state) => state === 'OPEN') })} UNION ALL
    SELECT count, weight_kg, volume_m3, loading_metres FROM shipment_tallies WHERE ${shipmentsWhere(scope, { states })}`;
}
