import { getHeapStatistics } from 'node:v8';
import { parentPort } from 'node:worker_threads';

export interface Outcome<Result> {
  result: Result;
  /** What the thread holds afterwards. */
  memoryMb: number;
}

/** The thread's side of `runOnThread`. A job that throws ends the thread. */
export function takeJobs<Job>(perform: (job: Job) => unknown): void {
  parentPort?.on('message', async (job: Job) => {
    const result = await perform(job);
    const { total_physical_size: heap, external_memory: buffers } = getHeapStatistics();
    parentPort?.postMessage({ result, memoryMb: (heap + buffers) / 2 ** 20 } satisfies Outcome<unknown>);
  });
}
