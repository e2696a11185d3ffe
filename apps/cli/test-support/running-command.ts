import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { spawnCommand } from './command-process.ts';

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'loadwright-'));
  onTestFinished(() => rmSync(folder, { recursive: true, maxRetries: 10 }));
  return folder;
}

/** The built command, which is stopped after the test. */
export function launch(args, env = {}) {
  const command = spawnCommand(args, { LOADWRIGHT_LOG_LEVEL: 'warn', ...env });
  const stop = (signal = 'SIGINT') => command.stop(signal);
  onTestFinished(() => stop());
  return { ended: command.ended, printed: command.printed, stop };
}

export async function startPlatform(args, env = {}) {
  const command = launch(['start', '--port', '0', ...args], env);
  return { ...command, url: await command.printed(/running at (\S+)\n/) };
}
