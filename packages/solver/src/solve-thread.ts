// The entry point of every thread that this package starts.
import { parentPort, workerData } from 'node:worker_threads';
import type { Plan } from './plan/plan.ts';
import { ProblemError } from './problem/problem-error.ts';
import { solveSince } from './solve.ts';
import { assist } from './threads/assist.ts';
import type { FromThread, Job, ToThread } from './threads/messages.ts';
import type { Report } from './threads/report.ts';

const send = (message: FromThread): void => parentPort?.postMessage(message);
const inbox: Report[] = [];
let stopper = new AbortController();

async function perform(job: Job): Promise<void> {
  stopper = new AbortController();
  try {
    if (job.type === 'assist') {
      const last = await assist(job, inbox, (report) => send({ type: 'report', report, isLast: false }));
      send({ type: 'report', report: last, isLast: true });
    } else {
      const onProgress = job.reportsProgress ? (plan: Plan): void => send({ type: 'progress', plan }) : undefined;
      const options = { ...job.settings, signal: stopper.signal, onProgress };
      send({ type: 'plan', plan: await solveSince(job.startedAt, job.problem, options) });
    }
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    send({ type: 'refused', errors: error.errors });
  }
}

parentPort?.on('message', (message: ToThread) => {
  if (message.type === 'stop') stopper.abort();
  else if (message.type === 'next') void perform(message.job);
  else inbox.push(message.report);
});
await perform(workerData);
