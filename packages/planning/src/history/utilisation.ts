import { Prisma, type Team } from '@loadwright/db';
import { z } from 'zod';
import type { Session } from '../access/session.ts';
import { date, isoDate } from '../input/fields.ts';
import { parseInput } from '../input/parse-input.ts';

export type Grouping = 'DAY' | 'WEEK' | 'MONTH' | 'VEHICLE';

/** Both dates are included. */
export interface Period {
  from: string;
  to: string;
}

export interface UtilisationRow {
  label: string;
  loadCount: number;
  weightKg: number;
  volumeM3: number;
  weightUtilisation: number;
  volumeUtilisation: number;
}

const period = z.object({ from: date, to: date });

const LABELS: Record<Grouping, Prisma.Sql> = {
  DAY: Prisma.sql`to_char(departure_date, 'YYYY-MM-DD')`,
  WEEK: Prisma.sql`to_char(departure_date, 'IYYY-"W"IW')`,
  MONTH: Prisma.sql`to_char(departure_date, 'YYYY-MM')`,
  VEHICLE: Prisma.sql`(SELECT name FROM vehicles WHERE id = vehicle_id)`,
};

/** Summed load over summed rated capacity, never a mean of percentages. */
const FIGURES = Prisma.sql`
  count(*)::int AS "loadCount",
  coalesce(sum(weight_kg), 0)::float8 AS "weightKg",
  coalesce(sum(volume_m3), 0)::float8 AS "volumeM3",
  coalesce(sum(weight_kg) / nullif(sum(max_weight_kg), 0), 0)::float8 AS "weightUtilisation",
  coalesce(sum(volume_m3) / nullif(sum(max_volume_m3), 0), 0)::float8 AS "volumeUtilisation"`;

const byLabel = new Intl.Collator('en');

/** In the order of their labels, and only where there are loads. */
export async function utilisationRows(
  { db }: Session,
  team: Team,
  range: Period,
  grouping: Grouping,
): Promise<UtilisationRow[]> {
  // Two vehicles may share a name.
  const key = grouping === 'VEHICLE' ? Prisma.sql`vehicle_id` : Prisma.sql`1`;
  const rows = await db.$queryRaw<UtilisationRow[]>`
    SELECT ${LABELS[grouping]} AS label, ${FIGURES} ${loadsIn(team, range)} GROUP BY ${key} ORDER BY ${key}`;
  return rows.sort((a, b) => byLabel.compare(a.label, b.label));
}

export async function utilisationTotal({ db }: Session, team: Team, range: Period): Promise<UtilisationRow> {
  const [total] = await db.$queryRaw<UtilisationRow[]>`SELECT 'Total' AS label, ${FIGURES} ${loadsIn(team, range)}`;
  return total;
}

function loadsIn({ id }: Team, range: Period): Prisma.Sql {
  const { from, to } = parseInput(period, range);
  return Prisma.sql`FROM carried_loads
    WHERE team_id = ${id}::uuid AND departure_date BETWEEN ${isoDate(from)}::date AND ${isoDate(to)}::date`;
}
