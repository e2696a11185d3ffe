import { PREPARED, Prisma } from '@loadwright/db';
import { z } from 'zod';
import type { Session } from '../access/session.ts';
import { cursorOf, type Direction, type Page, type PageRequest, pageSize, readCursor } from '../lists/page.ts';
import { once } from '../lists/sql-page.ts';
import { type Figures, figureColumns } from './figures.ts';
import type { History } from './history.ts';
import { type LoadSource, loadSource } from './load-source.ts';

/** Its utilisation is that of the whole load. Its cargo and cost are the share that the history's filter selects. */
export interface CarriedLoad extends Figures {
  loadId: string;
  planId: string;
  planName: string;
  versionId: string;
  versionNumber: number;
  departureDate: Date;
  vehicleName: string;
  unit: number;
  plannerId: string;
  plannerName: string;
  /** Of the whole load, less what did not leave. */
  destinations: string[];
}

const fraction = z.number().min(0).max(1);
const SORT_KEYS = {
  DEPARTURE_DATE: ['departure_date', 'date', z.iso.date().refine((day) => day >= '1900')],
  FILL: ['fill', 'float8', fraction],
  WEIGHT_UTILISATION: ['weight_fill', 'float8', fraction],
  VOLUME_UTILISATION: ['volume_fill', 'float8', fraction],
} satisfies Record<string, [column: string, type: string, inCursor: z.ZodType]>;

export type CarriedLoadSortKey = keyof typeof SORT_KEYS;

export function listCarriedLoads(
  session: Session,
  history: History,
  [sortBy, direction]: [CarriedLoadSortKey, Direction],
  { first, after }: PageRequest,
): Page<CarriedLoad> {
  const { db } = session;
  const source = loadSource(history);
  const loads = Prisma.sql`${source.rows} AND ${source.counted}`;
  const size = pageSize(first);
  const [column, type, inCursor] = SORT_KEYS[sortBy];
  const [key, cast, way, past] = [column, type, direction, direction === 'asc' ? '>' : '<'].map(Prisma.raw);
  const [value, id] = after ? readCursor(after, inCursor) : [];
  const rest = after ? Prisma.sql`AND (${key}, load_id) ${past} (${`${value}`}::${cast}, ${id}::uuid)` : Prisma.empty;
  return {
    totalCount: async () => (await db.$queryRaw<{ count: number }[]>`SELECT count(*)::int ${loads}`)[0].count,
    slice: once(async () => {
      const places = await db.$queryRaw<{ id: string; value: unknown }[]>`
        SELECT load_id::text AS id, to_json(key) AS value FROM (
          SELECT load_id, ${key} AS key ${loads} ${rest} ORDER BY 2 ${way}, 1 ${way} LIMIT ${size + 1}
        ) AS page ORDER BY key ${way}, load_id ${way}`;
      const shown = places.slice(0, size);
      const found = await describeLoads(session, source, shown);
      // A load whose approval has just been revoked is no longer found.
      const edges = shown.flatMap(({ id, value }) => {
        const node = found.get(id);
        return node ? { cursor: cursorOf(value, id), node } : [];
      });
      return { edges, hasNextPage: places.length > size, hasPreviousPage: Boolean(after) };
    }),
  };
}

async function describeLoads(
  { db }: Session,
  { rows, counted }: LoadSource,
  loads: { id: string }[],
): Promise<Map<string, CarriedLoad>> {
  const found = await db.$queryRaw<(CarriedLoad & { whole: Partial<Figures> })[]>`${PREPARED}
    SELECT
      share.*, carried.load_id::text AS "loadId", carried.plan_id::text AS "planId", plans.name AS "planName",
      carried.version_id::text AS "versionId", number AS "versionNumber", carried.departure_date AS "departureDate",
      vehicle_name AS "vehicleName", unit, planner_id::text AS "plannerId", users.name AS "plannerName",
      json_build_object(
        'weightUtilisation', weight_fill, 'volumeUtilisation', volume_fill,
        'floorUtilisation', (carried.loading_metres / nullif(carried.max_loading_metres, 0))::float8
      ) AS whole,
      ARRAY(
        SELECT destination FROM load_shares
        WHERE load_id = carried.load_id AND first_of_destination AND destination <> '' ORDER BY 1
      ) AS destinations
    FROM carried_loads AS carried
    JOIN loads ON loads.id = carried.load_id
    JOIN plans ON plans.id = carried.plan_id
    JOIN plan_versions ON plan_versions.id = carried.version_id
    JOIN users ON users.id = planner_id
    CROSS JOIN LATERAL (SELECT ${figureColumns(counted)} ${rows} AND load_id = carried.load_id) AS share
    WHERE carried.load_id = ANY(${loads.map(({ id }) => id)}::uuid[])`;
  return new Map(found.map(({ whole, ...load }) => [load.loadId, { ...load, ...whole }]));
}
