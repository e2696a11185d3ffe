import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { vi } from 'vitest';
import { childrenOf, signalEach } from './process-tree.ts';

const BIN = fileURLToPath(new URL('../bin/loadwright.js', import.meta.url));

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
    const { PATH, TMPDIR } = process.env;
    const child = spawn(process.execPath, [BIN, ...args], { env: { PATH, TMPDIR, ...env } });
    const output = { stdout: '', stderr: '' };
    for (const stream of ['stdout', 'stderr'])
      child[stream].on('data', (chunk) => {
        output[stream] += chunk;
      });
    const ended = once(child, 'close').then(([code]) => ({ code, ...output }));
    const running = () => child.exitCode === null && child.signalCode === null;
    const solvers = () => (running() ? childrenOf(child.pid, /solve-process/) : []);
    const command = {
      pid: child.pid,
      output,
      ended,
      running,
      solvers,
      /** With its solves, as when its machine is suspended. */
      pause: () => signalEach([child.pid, ...solvers()], 'SIGSTOP'),
      resume: () => running() && signalEach([...solvers(), child.pid], 'SIGCONT'),
      stop(signal = 'SIGTERM') {
        child.kill(signal);
        return ended;
      },
      async printed(pattern, stream = 'stdout') {
        await until(() => !running() || pattern.test(output[stream]));
        if (!running()) throw new Error(`It ended without printing ${pattern}: ${output.stderr}`);
        return output[stream].match(pattern)[1];
      },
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
