import { Worker } from 'node:worker_threads';
import type { Job } from './threads/messages.ts';

/** A solve that outgrows this fails by itself, and its process lives on. */
const HEAP_LIMIT_MB = 2048;

/** The path holds from `src`, from `dist`, and from a bundle that has its own `solve-thread.js` beside it. */
export function startThread(job: Job): Worker {
  return new Worker(new URL('../dist/solve-thread.js', import.meta.url), {
    workerData: job,
    // The entry is plain JavaScript, and flags such as --input-type would stop it from starting.
    execArgv: [],
    resourceLimits: { maxOldGenerationSizeMb: HEAP_LIMIT_MB },
  });
}
