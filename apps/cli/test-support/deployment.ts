import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { vi } from 'vitest';
import { spawnCommand } from './command-process.ts';
import { childrenOf, signalEach } from './process-tree.ts';

export const until = (condition) => vi.waitUntil(condition, { timeout: 150_000, interval: 100 });

/**
 * Processes of the built command that a test may pause and kill, and whatever they need. `close` takes it all down in
 * reverse. It hooks into no test by itself, so concurrent tests can each have one, and a file's tests can share one.
 */
export class Deployment {
  steps = [];

  onClose(step) {
    this.steps.unshift(step);
  }

  close = async () => {
    for (const step of this.steps.splice(0)) await step();
  };

  folder() {
    const folder = mkdtempSync(join(tmpdir(), 'loadwright-'));
    this.onClose(() => rmSync(folder, { recursive: true, maxRetries: 10 }));
    return folder;
  }

  launch(args, env = {}) {
    const spawned = spawnCommand(args, env);
    const { pid, running } = spawned;
    const solvers = () => (running() ? childrenOf(pid, /solve-process/) : []);
    const command = {
      ...spawned,
      solvers,
      /** With its solves, as when its machine is suspended. */
      pause: () => signalEach([pid, ...solvers()], 'SIGSTOP'),
      resume: () => running() && signalEach([...solvers(), pid], 'SIGCONT'),
      stop: (signal = 'SIGTERM') => spawned.stop(signal),
    };
    this.onClose(() => {
      command.resume();
      return command.stop();
    });
    return command;
  }

  async server(args, env = {}) {
    const command = this.launch(['start', '--port', '0', ...args], env);
    return { ...command, url: await command.printed(/running at (\S+)\n/) };
  }

  async worker(env) {
    const command = this.launch(['worker'], env);
    await command.printed(/waiting for runs/);
    return command;
  }
}
