import type { Database } from '@loadwright/db';
import { type Claim, stillHeld } from './claim-run.ts';
import { failRun } from './finish-run.ts';
import { enqueueRun } from './queue.ts';

/** A worker that has been silent this long is taken for dead. */
export const SILENCE_SECONDS = 20;
const MOST_ATTEMPTS = 5;

/** Puts a run back in the queue, to start afresh. */
export async function releaseRun(db: Database, claim: Claim): Promise<void> {
  await db.$transaction(async (tx) => {
    const { count } = await tx.run.updateMany({ where: stillHeld(claim), data: { state: 'QUEUED' } });
    if (count > 0) await enqueueRun(tx, claim.runId);
  });
}

/** Queues again the runs whose worker died. The queue itself would keep their jobs locked for hours. */
export async function recoverRuns(db: Database): Promise<void> {
  const abandoned = await db.$queryRaw<Claim[]>`
    SELECT id::text AS "runId", attempt FROM (
      -- A run that is locked is storing its version, which can take longer than the silence allowed.
      SELECT * FROM runs WHERE state = 'RUNNING' AND heartbeat_at < now() - make_interval(secs => ${SILENCE_SECONDS})
      FOR UPDATE SKIP LOCKED
    ) AS silent`;
  for (const claim of abandoned)
    if (claim.attempt < MOST_ATTEMPTS) await releaseRun(db, claim);
    else await failRun(db, claim, { code: 'CRASHED', message: `The run was interrupted ${claim.attempt} times.` });

  // A worker can also die between taking a job and claiming its run.
  const jobless = await db.$queryRaw<{ id: string }[]>`
    SELECT id::text FROM runs WHERE state = 'QUEUED' AND NOT EXISTS (
      SELECT FROM graphile_worker.jobs
      WHERE key = runs.id::text AND coalesce(
        locked_at > now() - make_interval(secs => ${SILENCE_SECONDS}), attempts < max_attempts
      )
    )`;
  for (const { id } of jobless) await enqueueRun(db, id);
}
