import { PREPARED, Prisma } from '@loadwright/db';
import type { Session } from '../access/session.ts';
import { type Figures, figureColumns } from './figures.ts';
import type { History, HistoryFilter, Period } from './history.ts';
import { loadSource } from './load-source.ts';

/** Its period and its filter, laid over those of its history, select exactly its loads. */
export interface UtilisationRow extends Figures, Period {
  label: string;
  filter: HistoryFilter;
}

interface Group {
  column: string;
  /** SQL for its label, from its `key`. */
  label: string;
}
type Span = Group & { length: string };
type Category = Group & { filter: keyof HistoryFilter };

const span = (length: string, format: string): Span => ({
  // A timestamp without a zone, which is truncated several times as fast.
  column: length === 'day' ? 'departure_date' : `date_trunc('${length}', departure_date::timestamp)`,
  label: `to_char(key, '${format}')`,
  length,
});
const named = (column: 'destination' | 'customer'): Category => ({
  column,
  label: `coalesce(nullif(key, ''), 'No ${column}')`,
  filter: column,
});

const GROUPINGS = {
  DAY: span('day', 'YYYY-MM-DD'),
  WEEK: span('week', 'IYYY-"W"IW'),
  MONTH: span('month', 'YYYY-MM'),
  VEHICLE: { column: 'vehicle_id', label: '(SELECT name FROM vehicles WHERE id = key)', filter: 'vehicleId' },
  PLANNER: { column: 'planner_id', label: '(SELECT name FROM users WHERE id = key)', filter: 'plannerId' },
  DESTINATION: named('destination'),
  CUSTOMER: named('customer'),
  FULLEST_BY: { column: 'fullest_by', label: 'initcap(key)', filter: 'fullestBy' },
} satisfies Record<string, Span | Category>;

export type Grouping = keyof typeof GROUPINGS;
export const GROUPING_NAMES = Object.keys(GROUPINGS) as Grouping[];

const byLabel = new Intl.Collator('en');

/** In the order of their labels, and only where there are loads. */
export async function utilisationRows(
  { db }: Session,
  history: History,
  grouping: Grouping,
): Promise<UtilisationRow[]> {
  const group: Span | Category = GROUPINGS[grouping];
  const { rows, counted } = loadSource(history, group.column);
  const lastDay = 'length' in group ? `(key + interval '1 ${group.length}')::date - 1` : undefined;
  const days = lastDay
    ? Prisma.sql`greatest(key::date, ${history.from}::date)::text AS "from",
        least(${Prisma.raw(lastDay)}, ${history.to}::date)::text AS "to"`
    : Prisma.sql`${history.from}::text AS "from", ${history.to}::text AS "to"`;
  const found = await db.$queryRaw<(Figures & Period & { label: string; value: string })[]>`
    SELECT groups.*, key::text AS value, ${Prisma.raw(group.label)} AS label, ${days}
    FROM (SELECT ${Prisma.raw(group.column)} AS key, ${figureColumns(counted)} ${rows} GROUP BY 1) AS groups
    ORDER BY key`;
  return found
    .map(({ value, ...row }) => ({ ...row, filter: 'filter' in group ? { [group.filter]: value } : {} }))
    .sort((a, b) => byLabel.compare(a.label, b.label));
}

export async function utilisationTotal({ db }: Session, history: History): Promise<UtilisationRow> {
  const { rows, counted } = loadSource(history);
  const [total] = await db.$queryRaw<Figures[]>`SELECT ${figureColumns(counted)} ${rows}`;
  return { ...total, label: 'Total', from: history.from, to: history.to, filter: {} };
}

/** What each of these versions adds to the history. */
export async function carriedByVersions(
  { db }: Session,
  versionIds: string[],
): Promise<(UtilisationRow & { versionId: string })[]> {
  const rows = await db.$queryRaw<(Figures & { versionId: string; day: string })[]>`${PREPARED}
    SELECT version_id::text AS "versionId", departure_date::text AS day, ${figureColumns(Prisma.sql`true`)}
    FROM carried_loads WHERE version_id = ANY(${versionIds}::uuid[]) GROUP BY version_id, departure_date`;
  return rows.map(({ day, ...row }) => ({ ...row, label: day, from: day, to: day, filter: {} }));
}
