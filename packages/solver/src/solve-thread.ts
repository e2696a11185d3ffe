// The entry point of every thread that this package starts.
import { parentPort, workerData } from 'node:worker_threads';
import type { Plan } from './plan/plan.ts';
import { ProblemError } from './problem/problem-error.ts';
import { solveSince } from './solve.ts';
import type { FromThread, Job, ToThread } from './threads/messages.ts';

const job: Job = workerData;
const send = (message: FromThread): void => parentPort?.postMessage(message);

if (job.type === 'solve') {
  const stopper = new AbortController();
  parentPort?.on('message', ({ type }: ToThread) => type === 'stop' && stopper.abort());
  const onProgress = job.reportsProgress ? (plan: Plan): void => send({ type: 'progress', plan }) : undefined;
  try {
    const plan = await solveSince(job.startedAt, job.problem, { ...job.settings, signal: stopper.signal, onProgress });
    send({ type: 'plan', plan });
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    send({ type: 'refused', errors: error.errors });
  }
}
