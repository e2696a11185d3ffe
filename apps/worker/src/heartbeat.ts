import { type Claim, type Database, type ProgressPoint, reportProgress } from '@loadwright/planning';
import type { Logger } from 'pino';
import { type Repetition, repeat } from './repeat.ts';

const INTERVAL_MS = 400;
const MOST_POINTS = 200;

interface Orders {
  /** Someone wants the best plan so far. */
  stop(): void;
  /** The run was cancelled, or another worker has taken it over. */
  abandon(): void;
}

/** Keeps a claim alive and its progress current, and hears when the run should end. */
export class Heartbeat {
  progress: ProgressPoint[] = [];
  readonly stop: Repetition['stop'];

  constructor(db: Database, claim: Claim, orders: Orders, log: Logger) {
    const beat = async (): Promise<void> => {
      const order = await reportProgress(db, claim, this.progress);
      if (order !== 'continue') orders[order]();
    };
    this.stop = repeat(beat, INTERVAL_MS, (err) => log.warn({ err, ...claim }, 'Could not report progress')).stop;
  }

  record({ elapsedMs, objective, bound }: ProgressPoint): void {
    if (this.progress.length >= MOST_POINTS) this.progress = this.progress.filter((_, index) => index % 2 === 0);
    this.progress.push({ elapsedMs: Math.round(elapsedMs), objective, bound });
  }
}
