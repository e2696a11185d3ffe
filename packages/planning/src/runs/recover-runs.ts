import type { Database } from '@loadwright/db';
import { type Claim, ENDING_A_RUN } from './claim-run.ts';
import { failRun } from './finish-run.ts';
import { wakeWorkers } from './queue.ts';

/** A worker that has been silent this long is taken for dead. */
const SILENCE_SECONDS = 20;
/** When the database comes back, every worker looks silent. The live ones get this long to speak up. */
const AFTER_RESTART_SECONDS = 5;
const MOST_ATTEMPTS = 5;

/** Puts a run back in the queue, to start afresh. Not a transaction, which a paused worker could leave open. */
export async function releaseRun(db: Database, { runId, attempt }: Claim): Promise<void> {
  const released = await db.$executeRaw`
    UPDATE runs SET state = 'QUEUED' WHERE id = ${runId}::uuid AND attempt = ${attempt} AND state = 'RUNNING'`;
  if (released > 0) await wakeWorkers(db);
}

/** Queues again the runs whose worker has died or stalled. */
export async function recoverRuns(db: Database): Promise<void> {
  await disconnectStalledWorkers(db);
  const abandoned = await db.$queryRaw<Claim[]>`
    SELECT id::text AS "runId", attempt FROM runs
    WHERE state = 'RUNNING' AND heartbeat_at < now() - make_interval(secs => ${SILENCE_SECONDS})
      AND pg_postmaster_start_time() < now() - make_interval(secs => ${AFTER_RESTART_SECONDS})
    -- The hopeless ones last, because failing a run waits for its team's lock.
    ORDER BY attempt
    -- A run that is locked is storing its version, which can take longer than the silence allowed.
    FOR UPDATE SKIP LOCKED`;
  for (const claim of abandoned)
    if (claim.attempt < MOST_ATTEMPTS) await releaseRun(db, claim);
    else await failRun(db, claim, { code: 'CRASHED', message: `The run was interrupted ${claim.attempt} times.` });
}

/**
 * A worker that stalls while it stores a version holds the locks of its run and its team. PostgreSQL's own timeout
 * for idle transactions would miss one that stalled halfway through sending a statement.
 */
async function disconnectStalledWorkers(db: Database): Promise<void> {
  await db.$executeRaw`
    SELECT pg_terminate_backend(pid) FROM pg_stat_activity
    WHERE datname = current_database() AND usename = current_user AND application_name = ${ENDING_A_RUN}
      AND wait_event_type = 'Client' AND state_change < now() - make_interval(secs => ${SILENCE_SECONDS})
      AND EXISTS (SELECT FROM runs WHERE state IN ('QUEUED', 'RUNNING'))`;
}
