import { Prisma } from '@loadwright/db';

/** What some loads come to. */
export interface Figures {
  loadCount: number;
  weightKg: number;
  volumeM3: number;
  loadingMetres: number;
  maxWeightKg: number;
  maxVolumeM3: number;
  weightUtilisation: number;
  volumeUtilisation: number;
  /** Of the loads whose vehicle has a floor length. */
  floorUtilisation: number | null;
  /** These three are of the loads whose vehicle has a cost. */
  costedLoadCount: number;
  cost: number | null;
  costPerTonne: number | null;
}

/** Rounded to what is stored, which takes the noise out of a sum of shares. */
const total = (column: string, decimals: number): string => `round(sum(${column})::numeric, ${decimals})::float8`;
const ratio = (over: string, under: string): string => `(${over} / nullif(${under}, 0))::float8`;

/** The columns of `Figures`. Utilisation is summed load over summed rated capacity, never a mean of percentages. */
export const figureColumns = (counted: Prisma.Sql): Prisma.Sql => Prisma.sql`
  count(*) FILTER (WHERE ${counted})::int AS "loadCount",
  count(cost) FILTER (WHERE ${counted})::int AS "costedLoadCount",
  ${Prisma.raw(`
  coalesce(${total('weight_kg', 3)}, 0) AS "weightKg",
  coalesce(${total('volume_m3', 6)}, 0) AS "volumeM3",
  coalesce(${total('loading_metres', 3)}, 0) AS "loadingMetres",
  coalesce(${total('max_weight_kg', 3)}, 0) AS "maxWeightKg",
  coalesce(${total('max_volume_m3', 6)}, 0) AS "maxVolumeM3",
  ${total('cost', 4)} AS cost,
  coalesce(${ratio('sum(weight_kg)', 'sum(max_weight_kg)')}, 0) AS "weightUtilisation",
  coalesce(${ratio('sum(volume_m3)', 'sum(max_volume_m3)')}, 0) AS "volumeUtilisation",
  ${ratio('sum(loading_metres) FILTER (WHERE max_loading_metres IS NOT NULL)', 'sum(max_loading_metres)')}
    AS "floorUtilisation",
  ${ratio('1000 * sum(cost)', 'sum(weight_kg) FILTER (WHERE cost IS NOT NULL)')} AS "costPerTonne"`)}`;
