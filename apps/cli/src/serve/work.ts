import type { Connection } from '@loadwright/db';
import { startWorker } from '@loadwright/worker';
import { EXIT } from '../exit-codes.ts';
import { openDatabase } from './open-database.ts';
import { runService, type Service } from './service.ts';
import { StartUpError } from './start-up-error.ts';
import { readWorkerSettings, type WorkerSettings } from './worker-settings.ts';

export function work(): Promise<never> {
  return runService(async (service) => {
    const url = service.environment.DATABASE_URL;
    if (!url) throw new StartUpError('Set DATABASE_URL to the database whose runs to solve.', EXIT.badInput);
    const settings = readWorkerSettings();
    await addWorker(service, await openDatabase(service, url, settings.LOADWRIGHT_DATABASE_WAIT_SECONDS), settings);
    console.log('The worker is waiting for runs. Press Ctrl-C to stop.');
  });
}

export async function addWorker(
  { environment, log, onStop }: Service,
  { db, pool }: Connection,
  settings: WorkerSettings,
): Promise<void> {
  const worker = await startWorker({
    db,
    pool,
    concurrency: environment.LOADWRIGHT_CONCURRENCY,
    solveMemoryMb: settings.LOADWRIGHT_SOLVE_MEMORY_MB,
    log,
  });
  onStop(worker.stop);
}
