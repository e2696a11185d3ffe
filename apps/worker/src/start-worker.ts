import { claimNextRun, type Database, deleteExpired, onRunQueued, recoverRuns } from '@loadwright/planning';
import type { Logger } from 'pino';
import { performRun, type RunUnderWay } from './perform-run.ts';
import { repeat } from './repeat.ts';
import { SolveProcesses } from './solve-processes.ts';

export interface WorkerOptions {
  db: Database;
  pool: Parameters<typeof onRunQueued>[0];
  /** How many runs it solves at once, each in a process of its own. */
  concurrency: number;
  /** What each of those processes may use. */
  solveMemoryMb?: number;
  /** Lowers their priority, for a worker that shares its machine with a server. */
  yieldsToServer?: boolean;
  log: Logger;
}

export interface RunningWorker {
  /** Takes no more runs, finishes those whose time is nearly up, and hands the rest back to the queue. */
  stop(): Promise<void>;
}

const DEFAULT_SOLVE_MEMORY_MB = 4096;
const OVERRUN_SECONDS = 120;
const LOOK_INTERVAL_MS = 2000;
const UPKEEP_INTERVAL_MS = 3600 * 1000;

export async function startWorker(options: WorkerOptions): Promise<RunningWorker> {
  const { db, pool, concurrency, solveMemoryMb = DEFAULT_SOLVE_MEMORY_MB, yieldsToServer, log } = options;
  const processes = new SolveProcesses({
    memoryLimitMb: solveMemoryMb,
    overrunSeconds: OVERRUN_SECONDS,
    yieldsToServer,
  });
  const underWay = new Set<RunUnderWay>();
  let stopping = false;

  async function fillSlots(): Promise<void> {
    while (!stopping && underWay.size < concurrency) {
      const claim = await claimNextRun(db);
      if (!claim) return;
      const run = performRun({ db, processes, log }, claim);
      underWay.add(run);
      run.ended.then(() => {
        underWay.delete(run);
        taking.now();
      });
    }
  }

  const warn = (message: string) => (err: unknown) => log.warn({ err }, message);
  const taking = repeat(fillSlots, LOOK_INTERVAL_MS, warn('Could not look for waiting runs'));
  const recovery = repeat(() => recoverRuns(db), LOOK_INTERVAL_MS, warn('Could not look for abandoned runs'));
  const upkeep = repeat(() => deleteExpired(db), UPKEEP_INTERVAL_MS, warn('Could not delete expired rows'));
  const stopListening = onRunQueued(pool, taking.now);
  upkeep.now();

  return {
    async stop(): Promise<void> {
      stopping = true;
      stopListening();
      const chores = [recovery.stop(), upkeep.stop()];
      await taking.stop();
      await Promise.all([...chores, ...[...underWay].map((run) => run.drain())]);
      processes.close();
    },
  };
}
