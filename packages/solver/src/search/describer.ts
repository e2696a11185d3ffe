import { describePlan, type Findings } from './describe-plan.ts';
import type { Run } from './engine.ts';
import { now } from './stop-criteria.ts';

const LEAST_MS_BETWEEN_REPORTS = 100;
/** Until it has been timed, what describing a load is taken to need. */
const MS_PER_LOAD = 0.015;
/** A description that may take longer than this is timed once, even when nobody listens. */
const NOTICEABLE_MS = 100;

/** Turns the best packing into a plan, for reports and at the end, and keeps back the time that the last will take. */
export class Describer {
  private readonly run: Run;
  private readonly report?: (findings: Findings) => void;
  private readonly readingMs: number;
  private latest?: { revision: number; findings: Findings };
  private nextAt = 0;

  constructor(run: Run, report?: (findings: Findings) => void) {
    this.run = run;
    this.report = report;
    this.readingMs = run.stop.reservedMs;
  }

  /** To be called between the steps of a search. */
  keepUp(): void {
    const { standing, stop } = this.run;
    if (!standing.best || standing.revision === this.latest?.revision || now() < this.nextAt) return;
    if (!this.latest) stop.reservedMs = this.readingMs + MS_PER_LOAD * standing.best.length;
    const isWanted = this.report !== undefined || (!this.latest && stop.reservedMs > NOTICEABLE_MS);
    if (!isWanted || (this.latest && stop.remainingMs() < stop.reservedMs)) return;
    const began = now();
    const findings = this.describe();
    this.latest = { revision: standing.revision, findings };
    stop.reservedMs = now() - began;
    this.report?.(findings);
    // Reports take at most a tenth of the time.
    this.nextAt = now() + Math.max(LEAST_MS_BETWEEN_REPORTS, 9 * (now() - began));
  }

  describe(): Findings {
    const { standing } = this.run;
    return this.latest?.revision === standing.revision ? this.latest.findings : describePlan(standing);
  }
}
