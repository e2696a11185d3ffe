import { setTimeout } from 'node:timers/promises';
import type { Worker } from 'node:worker_threads';
import type { Task } from '../auto/task.ts';
import type { Run } from '../search/engine.ts';
import { now } from '../search/stop-criteria.ts';
import { startThread } from '../start-thread.ts';
import type { FromThread, ToThread } from './messages.ts';
import { type Report, swapReports, takeIn } from './report.ts';
import { withoutMetadata } from './without-metadata.ts';

/** Small problems are settled before a thread could start. */
const HEAD_START = 2_000_000;
const STARTING_MS = 300;
const POLL_MS = 5;

/**
 * The searches that run beside this one, each on its own thread. They share packings and bounds as they go, but under
 * a work limit only at the end and in a fixed order, so that the plan does not depend on which thread ran faster.
 */
export class Team {
  private readonly run: Run;
  private readonly threads: Worker[] = [];
  /** The latest report of each thread. */
  private readonly reports: Report[] = [];
  private readonly inbox: Report[] = [];
  private finished = 0;
  private failure?: unknown;

  constructor(run: Run) {
    this.run = run;
  }

  *work(): Task {
    const { settings, standing, stop } = this.run;
    yield HEAD_START;
    for (let stream = 1; stream < settings.threads && stop.remainingMs() > STARTING_MS + stop.reservedMs; stream++) {
      this.start(stream);
      yield 1;
    }
    if (settings.workLimit < Infinity) return;
    yield* swapReports(standing, this.inbox, (report) => {
      for (const thread of this.threads) thread.postMessage({ type: 'report', report } satisfies ToThread);
    });
  }

  /** Takes in what the threads have found. Under a work limit, it waits until they have done their share. */
  async gather(): Promise<void> {
    const { settings, standing, stop } = this.run;
    const isAwaited = (): boolean => settings.workLimit < Infinity && !standing.isProven && !settings.signal?.aborted;
    while (isAwaited() && this.finished < this.threads.length && stop.remainingMs() > 0 && !this.failure)
      await setTimeout(POLL_MS);
    if (this.failure) throw this.failure;
    if (standing.isProven) return;
    for (const report of this.reports) if (report && !standing.isProven) takeIn(standing, report);
  }

  disband(): void {
    for (const thread of this.threads) void thread.terminate();
  }

  private start(stream: number): void {
    const { model, stop, settings: own } = this.run;
    const { signal: _signal, onProgress: _onProgress, ...settings } = own;
    const thread = startThread({
      type: 'assist',
      stream,
      problem: withoutMetadata(model.problem),
      settings: { ...settings, timeLimitSeconds: stop.remainingMs() / 1000 },
      startedAt: now(),
    });
    thread.on('message', (message: FromThread) => {
      if (message.type !== 'report') return;
      this.reports[stream] = message.report;
      if (settings.workLimit === Infinity) this.inbox.push(message.report);
      if (message.isLast) this.finished++;
    });
    thread.on('error', (error) => {
      this.failure = error;
    });
    this.threads.push(thread);
  }
}
