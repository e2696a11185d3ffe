// The entry point of a process that solves for a worker. The search has a thread, so that this one can watch it.
import { writeFile } from 'node:fs/promises';
import { ProblemError, SolverThread } from '@loadwright/solver';
import type { FromSolve, SolveOrder, ToSolve } from './solve-messages.ts';

const WATCH_INTERVAL_MS = 50;

const send = (message: FromSolve): unknown => process.send?.(message, () => {});
const memoryMb = (): number => process.memoryUsage.rss() / 2 ** 20;
const die = (): unknown => process.kill(process.pid, 'SIGKILL');
const thread = new SolverThread();
let stopper = new AbortController();

async function solve({ problem, settings, memoryLimitMb }: SolveOrder): Promise<void> {
  stopper = new AbortController();
  // A thread's heap limit does not count typed arrays or WebAssembly. This counts everything.
  const watch = setInterval(() => {
    if (!process.connected) die();
    if (memoryMb() > memoryLimitMb) send({ type: 'over the limit' });
  }, WATCH_INTERVAL_MS);
  try {
    const plan = await thread.solve(problem, {
      ...settings,
      signal: stopper.signal,
      onProgress: (best) => send({ type: 'progress', plan: best }),
    });
    send({ type: 'plan', plan, memoryMb: memoryMb() });
  } catch (error) {
    const { code, stack = `${error}` } = error as NodeJS.ErrnoException;
    if (error instanceof ProblemError) send({ type: 'refused', errors: error.errors });
    else send(code === 'ERR_WORKER_OUT_OF_MEMORY' ? { type: 'heap full' } : { type: 'threw', stack });
  } finally {
    clearInterval(watch);
  }
}

process.on('message', (message: ToSolve) => (message.type === 'stop' ? stopper.abort() : solve(message)));
process.on('disconnect', die);
// A terminal or a service manager signals every process of the group. What becomes of a solve is for its worker to say.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => {});
// When the machine runs out of memory, Linux is to end this process rather than the worker or the database.
if (process.platform === 'linux') await writeFile('/proc/self/oom_score_adj', '1000').catch(() => {});
