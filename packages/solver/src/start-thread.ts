import { Worker } from 'node:worker_threads';
import type { Job } from './threads/messages.ts';

/** A solve that outgrows this fails by itself, and its process lives on. */
const HEAP_LIMIT_MB = 2048;
/** Larger than the default, with which reading a large problem is mostly garbage collection. */
const NURSERY_MB = 192;

/** The path holds from `src`, from `dist`, and from a bundle that has its own `solve-thread.js` beside it. */
export function startThread(job: Job): Worker {
  return new Worker(new URL('../dist/solve-thread.js', import.meta.url), {
    workerData: job,
    // The entry is plain JavaScript, and flags such as --input-type would stop it from starting.
    execArgv: [],
    resourceLimits: { maxOldGenerationSizeMb: HEAP_LIMIT_MB, maxYoungGenerationSizeMb: NURSERY_MB },
  });
}
