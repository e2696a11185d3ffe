import type { Worker } from 'node:worker_threads';
import { parseOptions, type SolveOptions } from './options.ts';
import type { Plan } from './plan/plan.ts';
import { parseProblem } from './problem/parse-problem.ts';
import { ProblemError } from './problem/problem-error.ts';
import type { ProblemInput } from './problem/schema.ts';
import { now } from './search/stop-criteria.ts';
import { startThread } from './start-thread.ts';
import type { FromThread, Job, ToThread } from './threads/messages.ts';
import { withoutMetadata } from './threads/without-metadata.ts';

/** `solve` on a thread of its own, with a limit on its memory. The calling thread stays free. */
export async function solveInThread(problem: ProblemInput, options?: SolveOptions): Promise<Plan> {
  const thread = new SolverThread();
  try {
    return await thread.solve(problem, options);
  } finally {
    thread.close();
  }
}

/** As `solveInThread`, for one solve after another: starting a thread takes longer than solving a small problem. */
export class SolverThread {
  private idle: Worker | undefined;

  async solve(problem: ProblemInput, options?: SolveOptions): Promise<Plan> {
    const startedAt = now();
    const { signal, onProgress, ...settings } = parseOptions(options);
    const thread = this.begin(problem, { settings, startedAt, reportsProgress: onProgress !== undefined });
    const stop = (): void => thread.postMessage({ type: 'stop' } satisfies ToThread);
    if (signal?.aborted) stop();
    signal?.addEventListener('abort', stop);
    try {
      const plan = await planFrom(thread, onProgress);
      this.close();
      this.idle = thread;
      thread.unref();
      return { ...plan, elapsedMs: Math.round(now() - startedAt) };
    } catch (error) {
      void thread.terminate();
      throw error;
    } finally {
      signal?.removeEventListener('abort', stop);
    }
  }

  /** Gives back the idle thread's memory. It never keeps a process from ending. */
  close(): void {
    void this.idle?.terminate();
    this.idle = undefined;
  }

  private start(job: Job): Worker {
    const thread = startThread(job);
    const forget = (): void => {
      if (this.idle === thread) this.idle = undefined;
    };
    return thread.on('error', forget).on('exit', forget);
  }

  private begin(problem: unknown, details: Omit<Job & { type: 'solve' }, 'type' | 'problem'>): Worker {
    try {
      const job: Job = { type: 'solve', problem: withoutMetadata(problem), ...details };
      const thread = this.idle;
      if (!thread) return this.start(job);
      thread.postMessage({ type: 'next', job } satisfies ToThread);
      thread.ref();
      this.idle = undefined;
      return thread;
    } catch (error) {
      // What cannot be copied to a thread, such as a function, is a fault in the problem, and this names its path.
      parseProblem(problem);
      throw error;
    }
  }
}

function planFrom(thread: Worker, onProgress: SolveOptions['onProgress']): Promise<Plan> {
  let stopListening = (): void => {};
  return new Promise<Plan>((resolve, reject) => {
    const onExit = (code: number): void =>
      reject(new Error(`The solver's thread ended without a plan (code ${code}).`));
    function onMessage(message: FromThread): void {
      try {
        if (message.type === 'progress') onProgress?.(message.plan);
        if (message.type === 'plan') resolve(message.plan);
        if (message.type === 'refused') reject(new ProblemError(message.errors));
      } catch (error) {
        reject(error);
      }
    }
    thread.on('message', onMessage).on('error', reject).on('exit', onExit);
    stopListening = () => thread.off('message', onMessage).off('error', reject).off('exit', onExit);
  }).then((plan) => {
    stopListening();
    return plan;
  });
}
