import { type Database, recoverRuns, SOLVE_TASK } from '@loadwright/planning';
import { Logger as QueueLogger, type RunnerOptions, run } from 'graphile-worker';
import type { Logger } from 'pino';
import { performRun } from './perform-run.ts';

export interface WorkerOptions {
  db: Database;
  pool: NonNullable<RunnerOptions['pgPool']>;
  /** How many runs it solves at once, each on a thread of its own. */
  concurrency: number;
  log: Logger;
}

export interface RunningWorker {
  /** Hands its runs back to the queue, and takes no more. */
  stop(): Promise<void>;
}

const RECOVERY_INTERVAL_MS = 5000;

export async function startWorker({ db, pool, concurrency, log }: WorkerOptions): Promise<RunningWorker> {
  const shutdown = new AbortController();
  const runner = await run({
    pgPool: pool,
    concurrency,
    noHandleSignals: true,
    // Or it looks for a crontab file in the working folder.
    parsedCronItems: [],
    logger: new QueueLogger(() => (level, message) => log[`${level}` === 'error' ? 'error' : 'debug'](message)),
    taskList: {
      [SOLVE_TASK]: (payload) => performRun(db, (payload as { runId: string }).runId, shutdown.signal, log),
    },
  });

  let recovery: Promise<void> | undefined;
  const timer = setInterval(() => {
    recovery ??= recoverRuns(db)
      .catch((error) => log.warn({ err: error }, 'Could not look for abandoned runs'))
      .finally(() => {
        recovery = undefined;
      });
  }, RECOVERY_INTERVAL_MS);

  return {
    async stop(): Promise<void> {
      clearInterval(timer);
      const stopped = runner.stop();
      shutdown.abort();
      await Promise.all([stopped, recovery]);
    },
  };
}
