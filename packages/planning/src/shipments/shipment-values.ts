import { Prisma, type Team } from '@loadwright/db';
import { z } from 'zod';
import type { Session } from '../access/session.ts';
import { wholeNumber } from '../input/fields.ts';
import { parseInput } from '../input/parse-input.ts';
import { pageSize } from '../lists/page.ts';
import { type ShipmentFilter, shipmentsWhere } from './shipment-filter.ts';

const COLUMNS = {
  customer: 'customer',
  destination: 'destination',
  group: 'group_name',
  category: 'unnest(categories)',
};

const schema = z.object({ amongLatest: wholeNumber(1, 1_000_000).optional() });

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
  { first, amongLatest }: { first?: number | null; amongLatest?: number | null },
): Promise<ShipmentValue[]> {
  const most = parseInput(schema, { amongLatest }).amongLatest;
  const latest = most ? Prisma.sql`ORDER BY id DESC LIMIT ${most}` : Prisma.empty;
  return db.$queryRaw<ShipmentValue[]>`
    SELECT value, count(*)::int AS "shipmentCount"
    FROM (
      SELECT ${Prisma.raw(COLUMNS[field])} AS value
      FROM (SELECT * FROM shipments WHERE ${shipmentsWhere({ teamId }, filter)} ${latest}) AS lines
    ) AS used
    WHERE value IS NOT NULL GROUP BY value ORDER BY 2 DESC, 1 LIMIT ${pageSize(first)}`;
}
