import { Prisma } from '@loadwright/db';
import type { Session } from '../access/session.ts';
import type { History } from './history.ts';
import { loadSource, wholePercent } from './load-source.ts';

/** Loads that are about as full as each other. Its four bounds, as a filter, select exactly those. */
export interface LoadCluster {
  loadCount: number;
  minWeightPercent: number;
  maxWeightPercent: number;
  minVolumePercent: number;
  maxVolumePercent: number;
}

/** So that a chart has at most 2,500 points, however many loads there are. */
export const CLUSTER_WIDTH_PERCENT = 2;

export async function scatterOf({ db }: Session, history: History): Promise<LoadCluster[]> {
  const { rows, counted } = loadSource(history);
  const width = Prisma.raw(`${CLUSTER_WIDTH_PERCENT}`);
  const [weight, volume] = [wholePercent('weight_fill'), wholePercent('volume_fill')];
  return db.$queryRaw<LoadCluster[]>`
    SELECT
      sum(loads)::int AS "loadCount", min(weight) AS "minWeightPercent", max(weight) AS "maxWeightPercent",
      min(volume) AS "minVolumePercent", max(volume) AS "maxVolumePercent"
    FROM (SELECT ${weight} AS weight, ${volume} AS volume, count(*) AS loads ${rows} AND ${counted} GROUP BY 1, 2) AS cells
    GROUP BY least(weight, 99) / ${width}, least(volume, 99) / ${width} ORDER BY 2, 4`;
}
