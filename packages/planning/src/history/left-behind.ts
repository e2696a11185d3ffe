import { Prisma } from '@loadwright/db';
import type { Reason } from '@loadwright/solver/browser';
import { z } from 'zod';
import type { Session } from '../access/session.ts';
import { cursorOf, type Page, type PageRequest, pageSize, readCursor } from '../lists/page.ts';
import { allOf, once } from '../lists/sql-page.ts';
import type { History } from './history.ts';
import { inPeriod, loadConditions } from './load-source.ts';

export type LeftBehindReason = Reason | 'DID_NOT_LEAVE';

const GROUPINGS = {
  REASON: 'reason',
  SHIPMENT: 'shipment_id',
  CUSTOMER: "coalesce(customer, '')",
  DESTINATION: "coalesce(destination, '')",
};
export type LeftBehindGrouping = keyof typeof GROUPINGS;

export interface LeftBehindRow {
  groupedBy: LeftBehindGrouping;
  /** A reason, a shipment's id, a customer or a destination. */
  key: string;
  /** For a shipment, its reference. */
  label: string;
  count: number;
  weightKg: number;
  volumeM3: number;
  commonestReason: LeftBehindReason;
}

/** One time that one shipment was left. */
export interface LeftBehindLine {
  planId: string;
  planName: string;
  versionId: string;
  versionNumber: number;
  departureDate: Date;
  shipmentId: string;
  reference: string;
  description: string | null;
  customer: string | null;
  destination: string | null;
  pieces: number;
  weightKg: Prisma.Decimal;
  volumeM3: Prisma.Decimal;
  loadingMetres: Prisma.Decimal;
  reason: LeftBehindReason;
}

/** The most often first. */
export async function leftBehindRows(
  { db }: Session,
  history: History,
  groupedBy: LeftBehindGrouping,
  first?: number | null,
): Promise<LeftBehindRow[]> {
  const rows = await db.$queryRaw<Omit<LeftBehindRow, 'groupedBy'>[]>`
    WITH by_reason AS (
      -- Floats, because an exact sum for each of 50,000 shipments is slow.
      SELECT ${Prisma.raw(GROUPINGS[groupedBy])} AS key, reason, count(*)::int AS times, sum(weight_kg::float8) AS weight,
        sum(volume_m3::float8) AS volume
      ${linesOf(history)} GROUP BY 1, 2
    ), worst AS (
      -- The reason rides on its count, which spares a sort within each group.
      SELECT key, sum(times) AS times, sum(weight) AS weight, sum(volume) AS volume,
        substr(max((lpad(times::text, 10, '0') || reason) COLLATE "C"), 11) AS reason
      FROM by_reason GROUP BY key ORDER BY 2 DESC, 3 DESC, 1 LIMIT ${pageSize(first)}
    )
    SELECT
      key::text, times::int AS count, round(weight::numeric, 3)::float8 AS "weightKg",
      round(volume::numeric, 6)::float8 AS "volumeM3",
      ${Prisma.raw(groupedBy === 'SHIPMENT' ? '(SELECT reference FROM shipments WHERE id = key)' : 'key')} AS label,
      reason AS "commonestReason"
    FROM worst ORDER BY times DESC, weight DESC, 1`;
  return rows.map((row) => ({ ...row, groupedBy, label: row.label || `No ${groupedBy.toLowerCase()}` }));
}

const place = z.tuple([z.iso.date().refine((day) => day >= '1900'), z.uuid(), z.boolean()]);

/** The latest departure first. */
export function listLeftBehind(
  { db }: Session,
  history: History,
  { reason, shipmentId }: { reason?: string | null; shipmentId?: string },
  { first, after }: PageRequest,
): Page<LeftBehindLine> {
  const size = pageSize(first);
  const lines = linesOf(
    history,
    reason && Prisma.sql`reason = ${reason}`,
    shipmentId && Prisma.sql`shipment_id = ${shipmentId}::uuid`,
  );
  // A split line can be both left by its plan and short at the dock.
  const order = Prisma.raw("departure_date, version_id, reason = 'DID_NOT_LEAVE', shipment_id");
  const [value, id] = after ? readCursor(after, place) : [];
  const [day, versionId, atDock] = (value ?? []) as z.output<typeof place>;
  const rest = after
    ? Prisma.sql`AND (${order}) < (${day}::date, ${versionId}::uuid, ${atDock}, ${id}::uuid)`
    : Prisma.empty;
  const descending = Prisma.raw(`${order.text.replaceAll(',', ' DESC,')} DESC`);
  // Sorting a year's versions is several times as fast as sorting its lines, and it counts them on the way.
  const nextVersions = once(
    () => db.$queryRaw<{ id: string; linesToCome: number }[]>`
      SELECT version_id::text AS id, sum(count(*)) OVER ()::int AS "linesToCome" ${lines} ${rest}
      GROUP BY departure_date, version_id ORDER BY departure_date DESC, version_id DESC LIMIT ${size + 1}`,
  );
  return {
    async totalCount(): Promise<number> {
      if (!after) return (await nextVersions()).at(0)?.linesToCome ?? 0;
      return (await db.$queryRaw<{ count: number }[]>`SELECT count(*)::int ${lines}`)[0].count;
    },
    slice: once(async () => {
      const versionIds = (await nextVersions()).map(({ id }) => id);
      const near = Prisma.sql`${lines} ${rest} AND version_id = ANY(${versionIds}::uuid[])`;
      const rows = await db.$queryRaw<(LeftBehindLine & { day: string })[]>`
        SELECT
          plan_id::text AS "planId", (SELECT name FROM plans WHERE id = page.plan_id) AS "planName",
          version_id::text AS "versionId", (SELECT number FROM plan_versions WHERE id = version_id) AS "versionNumber",
          departure_date AS "departureDate", departure_date::text AS day, shipment_id::text AS "shipmentId",
          reference, description, customer, destination, pieces, reason,
          weight_kg AS "weightKg", volume_m3 AS "volumeM3", loading_metres AS "loadingMetres"
        FROM (SELECT * ${near} ORDER BY ${descending} LIMIT ${size + 1}) AS page ORDER BY ${descending}`;
      const edges = rows.slice(0, size).map((node) => ({
        cursor: cursorOf([node.day, node.versionId, node.reason === 'DID_NOT_LEAVE'], node.shipmentId),
        node,
      }));
      return { edges, hasNextPage: rows.length > size, hasPreviousPage: Boolean(after) };
    }),
  };
}

/** What is left has no vehicle, so a filter on loads selects the versions that have such a load. */
function linesOf(history: History, ...more: Parameters<typeof allOf>[0]): Prisma.Sql {
  const { destination, customer } = history.filter;
  const ofLoads = loadConditions(history);
  return Prisma.sql`FROM left_behind WHERE ${allOf([
    inPeriod(history),
    destination !== undefined && Prisma.sql`coalesce(destination, '') = ${destination}`,
    customer !== undefined && Prisma.sql`coalesce(customer, '') = ${customer}`,
    ofLoads.length > 0 &&
      Prisma.sql`version_id IN (SELECT version_id FROM carried_loads WHERE ${allOf([inPeriod(history), ...ofLoads])})`,
    ...more,
  ])}`;
}
