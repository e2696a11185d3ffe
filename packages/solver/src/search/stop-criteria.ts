import { setImmediate } from 'node:timers/promises';
import type { StopReason } from '../plan/plan.ts';

/** How long a search may keep the event loop to itself. */
const BREATH_MS = 10;

export interface Limits {
  /** On the clock of `now`. May be `Infinity`. */
  deadline: number;
  /** May be `Infinity`. */
  workLimit: number;
  signal?: AbortSignal;
}

/** Milliseconds on a clock that all threads share. */
export const now = (): number => performance.timeOrigin + performance.now();

/** Says when a search must end. Nothing else in a search reads the clock, so a work limit gives the same plan. */
export class StopCriteria {
  /** Kept back from the time limit, for checking and describing the plan. */
  reservedMs = 0;
  /** Runs between steps, about every 10 ms. */
  onBreath?: () => void;
  private readonly limits: Limits;
  private work = 0;
  private lastBreath = now();

  constructor(limits: Limits) {
    this.limits = limits;
  }

  spend(steps: number): void {
    this.work += steps;
  }

  /** Why the search must end now; undefined while it may go on. */
  reason(): Exclude<StopReason, 'proven'> | undefined {
    if (this.limits.signal?.aborted) return 'stopped';
    if (this.work >= this.limits.workLimit) return 'work';
    return this.remainingMs() <= 0 ? 'time' : undefined;
  }

  remainingMs(): number {
    return this.limits.deadline - this.reservedMs - now();
  }

  /** Await it between steps. Now and then it lets the event loop run, which is how a signal gets through. */
  breathe(): Promise<void> | undefined {
    if (now() - this.lastBreath < BREATH_MS) return undefined;
    this.onBreath?.();
    return setImmediate().then(() => {
      this.lastBreath = now();
    });
  }
}
