import { setImmediate } from 'node:timers/promises';
import type { StopReason } from '../plan/plan.ts';

/** How long a search may keep the event loop to itself. */
const BREATH_MS = 10;
const GRACE_MS = 80;
/** A longer pause is the machine's doing, and not likely to come again. */
const MOST_MS_FOR_A_STEP = 600;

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
  /** One more step as long as this must still end in time. */
  private longestStepMs = 0;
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

  /** So far past the time limit that even what finishes a plan is cut short. */
  isOverdue(): boolean {
    return this.remainingMs() < -GRACE_MS;
  }

  remainingMs(): number {
    return this.limits.deadline - this.reservedMs - Math.max(0, this.longestStepMs - GRACE_MS) - now();
  }

  /** Await it between steps. Now and then it lets the event loop run, which is how a signal gets through. */
  breathe(): Promise<void> | undefined {
    const stepMs = now() - this.lastBreath;
    if (stepMs < BREATH_MS) return undefined;
    // The first step builds a packing from nothing, and says little about the others.
    if (this.work > 0) this.longestStepMs = Math.min(MOST_MS_FOR_A_STEP, Math.max(this.longestStepMs, stepMs));
    this.onBreath?.();
    return setImmediate().then(() => {
      this.lastBreath = now();
    });
  }
}
