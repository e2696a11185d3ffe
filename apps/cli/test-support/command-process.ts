import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { vi } from 'vitest';
import { SHORT_LIVED } from './node-flags.ts';

const BIN = fileURLToPath(new URL('../bin/loadwright.js', import.meta.url));

/** The built command as a real process, which the caller must stop. It sees none of the developer's settings. */
export function spawnCommand(args, env) {
  const { PATH, TMPDIR, GLIBC_TUNABLES } = process.env;
  const child = spawn(process.execPath, [...SHORT_LIVED, BIN, ...args], {
    env: { PATH, TMPDIR, GLIBC_TUNABLES, ...env },
  });
  const output = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr'])
    child[stream].on('data', (chunk) => {
      output[stream] += chunk;
    });
  const ended = once(child, 'close').then(([code]) => ({ code, ...output }));
  const running = () => child.exitCode === null && child.signalCode === null;
  return {
    pid: child.pid,
    input: child.stdin,
    output,
    ended,
    running,
    stop(signal) {
      child.kill(signal);
      return ended;
    },
    async printed(pattern, stream = 'stdout') {
      await vi.waitUntil(() => !running() || pattern.test(output[stream]), { timeout: 150_000 });
      if (!running()) throw new Error(`It ended without printing ${pattern}: ${(await ended).stderr}`);
      return output[stream].match(pattern)[1];
    },
  };
}
