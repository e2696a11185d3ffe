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
  const startedAt = now();
  const { signal, onProgress, ...settings } = parseOptions(options);
  const thread = start(problem, { settings, startedAt, reportsProgress: onProgress !== undefined });
  const stop = (): void => thread.postMessage({ type: 'stop' } satisfies ToThread);
  if (signal?.aborted) stop();
  signal?.addEventListener('abort', stop);
  try {
    return await new Promise<Plan>((resolve, reject) => {
      thread.on('message', (message: FromThread) => {
        try {
          if (message.type === 'progress') onProgress?.(message.plan);
          if (message.type === 'plan') resolve({ ...message.plan, elapsedMs: Math.round(now() - startedAt) });
          if (message.type === 'refused') reject(new ProblemError(message.errors));
        } catch (error) {
          reject(error);
        }
      });
      thread.on('error', reject);
      thread.on('exit', (code) => reject(new Error(`The solver's thread ended without a plan (code ${code}).`)));
    });
  } finally {
    signal?.removeEventListener('abort', stop);
    void thread.terminate();
  }
}

function start(problem: unknown, job: Omit<Job & { type: 'solve' }, 'type' | 'problem'>): Worker {
  try {
    return startThread({ type: 'solve', problem: withoutMetadata(problem), ...job });
  } catch (error) {
    // What cannot be copied to a thread, such as a function, is a fault in the problem, and this names its path.
    parseProblem(problem);
    throw error;
  }
}
