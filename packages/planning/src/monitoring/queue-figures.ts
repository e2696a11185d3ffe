import type { Database } from '@loadwright/db';
import { DAY_MS } from '../calendar/days.ts';

/** The median, the 95th percentile and the longest. Null without runs. */
export type Spread = [median: number, p95: number, max: number] | null;

/** Of all teams together, so they are for the operator alone. */
export interface QueueFigures {
  queued: number;
  running: number;
  /** 0 when none is queued. */
  oldestQueuedSeconds: number;
  /** The rest is of the runs that ended in the last hour. */
  succeeded: number;
  failed: number;
  cancelled: number;
  solveSeconds: Spread;
  waitSeconds: Spread;
}

/** Workers may be other processes, so this asks the runs' table, and through its indexes only. */
export async function readQueueFigures(db: Database): Promise<QueueFigures> {
  const [figures] = await db.$queryRaw<QueueFigures[]>`
    SELECT * FROM (
      SELECT count(*) FILTER (WHERE state = 'QUEUED')::int AS queued,
        count(*) FILTER (WHERE state = 'RUNNING')::int AS running,
        coalesce(extract(epoch FROM now() - min(created_at) FILTER (WHERE state = 'QUEUED')), 0)::float8
          AS "oldestQueuedSeconds"
      FROM runs WHERE state IN ('QUEUED', 'RUNNING')
    ) AS live, (
      SELECT count(*) FILTER (WHERE state = 'SUCCEEDED')::int AS succeeded,
        count(*) FILTER (WHERE state = 'FAILED')::int AS failed,
        count(*) FILTER (WHERE state = 'CANCELLED')::int AS cancelled,
        percentile_disc(ARRAY[0.5, 0.95, 1]) WITHIN GROUP (ORDER BY elapsed_ms / 1000::float8) AS "solveSeconds",
        percentile_disc(ARRAY[0.5, 0.95, 1]) WITHIN GROUP (ORDER BY extract(epoch FROM started_at - created_at)::float8)
          AS "waitSeconds"
      FROM runs WHERE id >= ${firstIdAt(Date.now() - DAY_MS)}::uuid AND finished_at > now() - interval '1 hour'
    ) AS recent`;
  return figures;
}

/** An id begins with the time that it was made at, so the primary key finds the last day's runs. */
const firstIdAt = (epochMs: number): string => epochMs.toString(16).padStart(12, '0').padEnd(32, '0');
