import { Worker } from 'node:worker_threads';

/** A file that outgrows this fails by itself, and the process lives on. */
const HEAP_LIMIT_MB = 1536;
/** Larger than the default, with which a long list is mostly garbage collection. */
const NURSERY_MB = 128;
/** More files than this wait their turn, which bounds the memory of them all. */
const MOST_AT_ONCE = 2;

const TIME_LIMIT_SECONDS = 120;

export interface ThreadLimits {
  heapMb?: number;
  seconds?: number;
}

/** The job was too much for its thread. The message reads on from "it": "takes longer than…". */
export class ThreadOverrun extends Error {
  override readonly name = 'ThreadOverrun';
}

let running = 0;
const waiting: (() => void)[] = [];

/** Runs `src/<name>-thread.ts`, which finds `job` in `workerData` and posts one message. */
export async function runOnThread<Result>(name: string, job: unknown, limits: ThreadLimits = {}): Promise<Result> {
  if (running < MOST_AT_ONCE) running++;
  else await new Promise<void>((resolve) => waiting.push(resolve));
  try {
    return await resultOf<Result>(name, job, limits);
  } finally {
    const next = waiting.shift();
    if (next) next();
    else running--;
  }
}

async function resultOf<Result>(name: string, job: unknown, limits: ThreadLimits): Promise<Result> {
  const { heapMb = HEAP_LIMIT_MB, seconds = TIME_LIMIT_SECONDS } = limits;
  // The path holds from `src`, and from a bundle that has a copy of `dist` beside it.
  const thread = new Worker(new URL(`../dist/${name}-thread.js`, import.meta.url), {
    workerData: job,
    execArgv: [],
    resourceLimits: { maxOldGenerationSizeMb: heapMb, maxYoungGenerationSizeMb: NURSERY_MB },
  });
  let timer: NodeJS.Timeout | undefined;
  try {
    return await new Promise((resolve, reject) => {
      const overrun = (what: string): void => reject(new ThreadOverrun(what));
      timer = setTimeout(overrun, seconds * 1000, `takes longer than the limit of ${seconds} s`);
      thread.once('message', resolve);
      thread.on('error', (error: NodeJS.ErrnoException) =>
        error.code === 'ERR_WORKER_OUT_OF_MEMORY'
          ? overrun(`needs more memory than the limit of ${heapMb.toLocaleString('en')} MB`)
          : reject(error),
      );
      thread.once('exit', () => reject(new Error(`The ${name} thread ended without a result`)));
    });
  } finally {
    clearTimeout(timer);
    void thread.terminate();
  }
}
