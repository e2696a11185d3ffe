import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished, vi } from 'vitest';
import { SHORT_LIVED } from './node-flags.ts';

const BIN = fileURLToPath(new URL('../bin/loadwright.js', import.meta.url));

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'loadwright-'));
  onTestFinished(() => rmSync(folder, { recursive: true, maxRetries: 10 }));
  return folder;
}

/** The built command as a real process, which is stopped after the test. It sees none of the developer's settings. */
export function launch(args, env = {}) {
  const { PATH, TMPDIR, GLIBC_TUNABLES } = process.env;
  const child = spawn(process.execPath, [...SHORT_LIVED, BIN, ...args], {
    env: { PATH, TMPDIR, GLIBC_TUNABLES, LOADWRIGHT_LOG_LEVEL: 'warn', ...env },
  });
  const output = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr'])
    child[stream].on('data', (chunk) => {
      output[stream] += chunk;
    });
  let running = true;
  const ended = once(child, 'close').then(([code]) => {
    running = false;
    return { code, ...output };
  });
  const stop = (signal = 'SIGINT') => {
    child.kill(signal);
    return ended;
  };
  onTestFinished(() => stop());

  async function printed(pattern) {
    await vi.waitUntil(() => !running || pattern.test(output.stdout), { timeout: 100_000 });
    if (!running) throw new Error(`It ended without printing ${pattern}: ${output.stderr}`);
    return output.stdout.match(pattern)[1];
  }
  return { ended, stop, printed };
}

export async function startPlatform(args, env = {}) {
  const command = launch(['start', '--port', '0', ...args], env);
  return { ...command, url: await command.printed(/running at (\S+)\n/) };
}
