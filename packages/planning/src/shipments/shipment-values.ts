import { Prisma, type Team } from '@loadwright/db';
import type { Session } from '../access/session.ts';
import { pageSize } from '../lists/page.ts';
import { type ShipmentFilter, shipmentsWhere } from './shipment-filter.ts';

const COLUMNS = {
  customer: 'customer',
  destination: 'destination',
  group: 'group_name',
  category: 'unnest(categories)',
};

export type ShipmentValueField = keyof typeof COLUMNS;

export interface ShipmentValue {
  value: string;
  shipmentCount: number;
}

/** The different values that the team's shipments have in one field, the most used first. */
export function shipmentValues(
  { db }: Session,
  { id: teamId }: Team,
  field: ShipmentValueField,
  filter: ShipmentFilter,
  first?: number | null,
): Promise<ShipmentValue[]> {
  return db.$queryRaw<ShipmentValue[]>`
    SELECT value, count(*)::int AS "shipmentCount"
    FROM (SELECT ${Prisma.raw(COLUMNS[field])} AS value FROM shipments WHERE ${shipmentsWhere({ teamId }, filter)}) AS used
    WHERE value IS NOT NULL GROUP BY value ORDER BY 2 DESC, 1 LIMIT ${pageSize(first)}`;
}
