import type { Connection } from '@loadwright/db';
import { startWorker } from '@loadwright/worker';
import { EXIT } from '../exit-codes.ts';
import { openDatabase } from './open-database.ts';
import { runService, type Service } from './service.ts';
import { StartUpError } from './start-up-error.ts';

export function work(): Promise<never> {
  return runService(async (service) => {
    const { DATABASE_URL: url, LOADWRIGHT_DATABASE_WAIT_SECONDS: waitSeconds } = service.environment;
    if (!url) throw new StartUpError('Set DATABASE_URL to the database whose runs to solve.', EXIT.badInput);
    await addWorker(service, await openDatabase(service, url, waitSeconds));
    console.log('The worker is waiting for runs. Press Ctrl-C to stop.');
  });
}

export async function addWorker(
  { environment, log, onStop }: Service,
  { db, pool }: Connection,
  { yieldsToServer = false } = {},
): Promise<void> {
  const worker = await startWorker({
    db,
    pool,
    concurrency: environment.LOADWRIGHT_CONCURRENCY,
    solveMemoryMb: environment.LOADWRIGHT_SOLVE_MEMORY_MB,
    yieldsToServer,
    log,
  });
  onStop(worker.stop);
}
