import type { Transaction } from '@loadwright/db';

export const SOLVE_TASK = 'solve';

/** The job commits with the transaction. A run has at most one waiting job, which keeps its place in the queue. */
export async function enqueueRun(tx: Transaction, runId: string): Promise<void> {
  await tx.$executeRaw`
    SELECT FROM graphile_worker.add_job(
      ${SOLVE_TASK}, json_build_object('runId', ${runId}::text),
      max_attempts := 3, job_key := ${runId}, job_key_mode := 'preserve_run_at'
    )`;
}
