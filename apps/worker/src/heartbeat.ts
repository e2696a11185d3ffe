import { type Claim, type Database, type ProgressPoint, reportProgress } from '@loadwright/planning';
import type { Logger } from 'pino';

const INTERVAL_MS = 400;
const MOST_POINTS = 200;

/** Keeps a claim alive and its progress current, and hears when the run should end. */
export class Heartbeat {
  progress: ProgressPoint[] = [];
  private readonly ending = new AbortController();
  private readonly timer: NodeJS.Timeout;
  private beat?: Promise<void>;

  constructor(db: Database, claim: Claim, log: Logger) {
    this.timer = setInterval(() => {
      this.beat ??= reportProgress(db, claim, this.progress)
        .then((order) => (order === 'continue' ? undefined : this.ending.abort()))
        .catch((error) => log.warn({ err: error, ...claim }, 'Could not report progress'))
        .finally(() => {
          this.beat = undefined;
        });
    }, INTERVAL_MS);
  }

  /** Aborts when someone stops or cancels the run, or another worker has taken it over. */
  get signal(): AbortSignal {
    return this.ending.signal;
  }

  record({ elapsedMs, objective, bound }: ProgressPoint): void {
    if (this.progress.length >= MOST_POINTS) this.progress = this.progress.filter((_, index) => index % 2 === 0);
    this.progress.push({ elapsedMs: Math.round(elapsedMs), objective, bound });
  }

  async stop(): Promise<void> {
    clearInterval(this.timer);
    await this.beat;
  }
}
