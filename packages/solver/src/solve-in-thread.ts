import { parseOptions, type SolveOptions } from './options.ts';
import type { Plan } from './plan/plan.ts';
import { ProblemError } from './problem/problem-error.ts';
import type { ProblemInput } from './problem/schema.ts';
import { now } from './search/stop-criteria.ts';
import { startThread } from './start-thread.ts';
import type { FromThread, ToThread } from './threads/messages.ts';
import { withoutMetadata } from './threads/without-metadata.ts';

/** `solve` on a thread of its own, with a limit on its memory. The calling thread stays free. */
export async function solveInThread(problem: ProblemInput, options?: SolveOptions): Promise<Plan> {
  const startedAt = now();
  const { signal, onProgress, ...settings } = parseOptions(options);
  const reportsProgress = onProgress !== undefined;
  const thread = startThread({
    type: 'solve',
    problem: withoutMetadata(problem),
    settings,
    startedAt,
    reportsProgress,
  });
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
