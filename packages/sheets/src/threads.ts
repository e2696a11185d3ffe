import { Worker } from 'node:worker_threads';

/** A file that outgrows this fails by itself, and the process lives on. */
const HEAP_LIMIT_MB = 1536;
/** Larger than the default, with which a long list is mostly garbage collection. */
const NURSERY_MB = 128;
/** More files than this wait their turn, which bounds the memory of them all. */
const MOST_AT_ONCE = 2;

let running = 0;
const waiting: (() => void)[] = [];

/** Runs `src/<name>-thread.ts`, which finds `job` in `workerData` and posts one message. */
export async function runOnThread<Result>(name: string, job: unknown): Promise<Result> {
  if (running < MOST_AT_ONCE) running++;
  else await new Promise<void>((resolve) => waiting.push(resolve));
  try {
    return await resultOf<Result>(name, job);
  } finally {
    const next = waiting.shift();
    if (next) next();
    else running--;
  }
}

function resultOf<Result>(name: string, job: unknown): Promise<Result> {
  // The path holds from `src`, and from a bundle that has a copy of `dist` beside it.
  const thread = new Worker(new URL(`../dist/${name}-thread.js`, import.meta.url), {
    workerData: job,
    execArgv: [],
    resourceLimits: { maxOldGenerationSizeMb: HEAP_LIMIT_MB, maxYoungGenerationSizeMb: NURSERY_MB },
  });
  return new Promise((resolve, reject) => {
    thread.once('message', resolve).once('error', reject);
    thread.once('exit', () => reject(new Error(`The ${name} thread ended without a result`)));
  });
}
