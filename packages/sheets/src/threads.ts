import { Worker } from 'node:worker_threads';
import type { Outcome } from './take-jobs.ts';

/** A file that outgrows this fails by itself, and the process lives on. */
const HEAP_LIMIT_MB = 1536;
/** Larger than the default, with which a long list is mostly garbage collection. */
const NURSERY_MB = 128;
/** More files than this wait their turn, which bounds the memory of them all. */
const MOST_AT_ONCE = 2;

/** Starting a thread takes longer than an ordinary file does, so one of each kind waits a while, unless it has grown. */
const IDLE_MS = 60_000;
const LARGEST_KEPT_MB = 128;
const TIME_LIMIT_SECONDS = 120;

export interface ThreadLimits {
  heapMb?: number;
  seconds?: number;
}

/** The job was too much for its thread. The message reads on from "it": "takes longer than…". */
export class ThreadOverrun extends Error {
  override readonly name = 'ThreadOverrun';
}

const idle = new Map<string, { thread: Worker; timer: NodeJS.Timeout }>();
let running = 0;
const waiting: (() => void)[] = [];

/** Runs `src/<name>-thread.ts`, which calls `takeJobs`. */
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
  const kind = `${name} ${heapMb}`;
  const thread = takeIdle(kind) ?? start(name, heapMb);
  let timer: NodeJS.Timeout | undefined;
  let reusable = false;
  try {
    const { result, memoryMb } = await new Promise<Outcome<Result>>((resolve, reject) => {
      const overrun = (what: string): void => reject(new ThreadOverrun(what));
      timer = setTimeout(overrun, seconds * 1000, `takes longer than the limit of ${seconds} s`);
      thread.once('message', resolve);
      thread.on('error', (error: NodeJS.ErrnoException) =>
        error.code === 'ERR_WORKER_OUT_OF_MEMORY'
          ? overrun(`needs more memory than the limit of ${heapMb.toLocaleString('en')} MB`)
          : reject(error),
      );
      thread.once('exit', () => reject(new Error(`The ${name} thread ended without a result`)));
      thread.postMessage(job);
    });
    reusable = memoryMb < LARGEST_KEPT_MB && !idle.has(kind);
    return result;
  } finally {
    clearTimeout(timer);
    if (reusable) keep(kind, thread);
    else void thread.terminate();
  }
}

function start(name: string, heapMb: number): Worker {
  // The path holds from `src`, and from a bundle that has a copy of `dist` beside it.
  return new Worker(new URL(`../dist/${name}-thread.js`, import.meta.url), {
    execArgv: [],
    resourceLimits: { maxOldGenerationSizeMb: heapMb, maxYoungGenerationSizeMb: NURSERY_MB },
  });
}

function keep(kind: string, thread: Worker): void {
  const retire = (): unknown => idle.get(kind)?.thread === thread && takeIdle(kind)?.terminate();
  thread.removeAllListeners('error').removeAllListeners('exit').on('error', retire).on('exit', retire).unref();
  idle.set(kind, { thread, timer: setTimeout(retire, IDLE_MS).unref() });
}

function takeIdle(kind: string): Worker | undefined {
  const { thread, timer } = idle.get(kind) ?? {};
  idle.delete(kind);
  clearTimeout(timer);
  thread?.ref();
  return thread;
}
