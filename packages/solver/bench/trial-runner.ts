import { type ChildProcess, fork } from 'node:child_process';
import type { Method, Miss, Timed, Trial } from './trial.ts';

/** For starting the process and passing the problem. */
const GRACE_SECONDS = 10;

/** Runs one trial at a time, each method in a process of its own that stays warm between trials. */
export class TrialRunner {
  private readonly processes = new Map<Method, ChildProcess>();

  run(trial: Trial): Promise<Timed | Miss> {
    const { method, timeLimitSeconds, warmUps } = trial;
    const child =
      this.processes.get(method) ?? fork(new URL('trial-process.ts', import.meta.url), { serialization: 'advanced' });
    this.processes.set(method, child);
    const patienceSeconds = 2 * timeLimitSeconds * (1 + warmUps) + GRACE_SECONDS;
    return new Promise((resolve) => {
      const finish = (result: Timed | Miss): void => {
        clearTimeout(watchdog);
        child.removeAllListeners('message').removeAllListeners('exit');
        if ('miss' in result && result.miss === 'failed') this.end(method);
        resolve(result);
      };
      const fail = (cause: string): void => finish({ miss: 'failed', cause });
      const watchdog = setTimeout(() => fail(`still running after ${patienceSeconds} s`), patienceSeconds * 1000);
      child.on('message', finish);
      child.on('exit', (code, signal) => fail(`its process ended with ${signal ?? code}`));
      child.send(trial, (error) => error && fail(error.message));
    });
  }

  /** The method's next trial gets a fresh process. */
  end(method: Method): void {
    this.processes.get(method)?.kill('SIGKILL');
    this.processes.delete(method);
  }

  endAll(): void {
    for (const method of this.processes.keys()) this.end(method);
  }
}
