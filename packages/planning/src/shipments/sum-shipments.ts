import { Prisma, ShipmentState, type Transaction } from '@loadwright/db';
import { type ShipmentFilter, type ShipmentScope, shipmentsWhere } from './shipment-filter.ts';

export interface ShipmentTotals {
  count: number;
  weightKg: number;
  volumeM3: number;
  loadingMetres: number;
}

/** `where` selects what the scope and the filter do. */
export async function sumShipments(
  tx: Transaction,
  scope: ShipmentScope,
  filter: ShipmentFilter,
  where: Prisma.Sql,
): Promise<ShipmentTotals> {
  const [totals] = await tx.$queryRaw<ShipmentTotals[]>`
    SELECT coalesce(sum(count), 0)::int AS count, coalesce(sum(weight_kg), 0)::float8 AS "weightKg",
      coalesce(sum(volume_m3), 0)::float8 AS "volumeM3", coalesce(sum(loading_metres), 0)::float8 AS "loadingMetres"
    FROM (${talliedRows(scope, filter) ?? linesWhere(where)}) AS parts`;
  return totals;
}

const linesWhere = (where: Prisma.Sql): Prisma.Sql =>
  Prisma.sql`SELECT 1 AS count, weight_kg, volume_m3, loading_metres FROM shipments WHERE ${where}`;

/** When only the state is asked about, the tallies stand in for years of closed shipments. */
function talliedRows(scope: ShipmentScope, { states, ...others }: ShipmentFilter): Prisma.Sql | undefined {
  if (!('teamId' in scope) || Object.values(others).some((value) => (value ?? '') !== '')) return undefined;
  const asked = states ?? Object.values(ShipmentState);
  const open = shipmentsWhere(scope, { states: asked.filter((state) => state === 'OPEN') });
  return Prisma.sql`${linesWhere(open)} UNION ALL
    SELECT count, weight_kg, volume_m3, loading_metres FROM shipment_tallies WHERE ${shipmentsWhere(scope, { states })}`;
}
