import type { Database, Prisma } from '@loadwright/db';

/** A worker's hold on a run. It lapses when the run is cancelled or handed to another worker. */
export interface Claim {
  runId: string;
  attempt: number;
}

export interface ProgressPoint {
  elapsedMs: number;
  objective: number | null;
  bound: number | null;
}

/** What a worker's connection calls itself while it stores a run's outcome. */
export const ENDING_A_RUN = 'loadwright: ending a run';

export const stillHeld = ({ runId, attempt }: Claim): Prisma.RunWhereInput => ({
  id: runId,
  attempt,
  state: 'RUNNING',
});

/** Shows that the worker is alive, stores its progress, and tells it what to do. */
export async function reportProgress(
  db: Database,
  { runId, attempt }: Claim,
  progress: ProgressPoint[],
): Promise<'continue' | 'stop' | 'abandon'> {
  const [run] = await db.$queryRaw<{ stopping: boolean }[]>`
    UPDATE runs SET heartbeat_at = now(), progress = ${JSON.stringify(progress)}::jsonb
    WHERE id = ${runId}::uuid AND attempt = ${attempt} AND state = 'RUNNING'
    RETURNING stop_requested_at IS NOT NULL AS stopping`;
  if (!run) return 'abandon';
  return run.stopping ? 'stop' : 'continue';
}
