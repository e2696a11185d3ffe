// The entry point of every thread that this package starts.
import { parentPort, workerData } from 'node:worker_threads';
import type { Plan } from './plan/plan.ts';
import { ProblemError } from './problem/problem-error.ts';
import { solveSince } from './solve.ts';
import { assist } from './threads/assist.ts';
import type { FromThread, Job, ToThread } from './threads/messages.ts';
import type { Report } from './threads/report.ts';

const job: Job = workerData;
const send = (message: FromThread): void => parentPort?.postMessage(message);
const stopper = new AbortController();
const inbox: Report[] = [];
parentPort?.on('message', (message: ToThread) => {
  if (message.type === 'stop') stopper.abort();
  else inbox.push(message.report);
});

try {
  if (job.type === 'assist') {
    const last = await assist(job, inbox, (report) => send({ type: 'report', report, isLast: false }));
    send({ type: 'report', report: last, isLast: true });
  } else {
    const onProgress = job.reportsProgress ? (plan: Plan): void => send({ type: 'progress', plan }) : undefined;
    const plan = await solveSince(job.startedAt, job.problem, { ...job.settings, signal: stopper.signal, onProgress });
    send({ type: 'plan', plan });
  }
} catch (error) {
  if (!(error instanceof ProblemError)) throw error;
  send({ type: 'refused', errors: error.errors });
}
