import { execFile } from 'node:child_process';
import { readFile, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';

/** Postgres fills its lock file straight after making it. */
const WRITING_MS = 1000;

/**
 * Removes the lock file of a server that was killed. Postgres does so itself only if no process has the id that the
 * file names, but after a reboot or in a container another often has, and a killed process can linger as a zombie.
 * Postgres has a second guard, its shared memory, against a server or any child of one that is still alive.
 */
export async function removeStaleLockFile(cluster: string): Promise<void> {
  const file = join(cluster, 'postmaster.pid');
  const read = (): Promise<string | undefined> => readFile(file, 'utf8').catch(() => undefined);
  const content = await read();
  if (content === undefined) return;
  const [pid, , , port] = content.split('\n').map(Number);
  // The id is negative while Postgres runs in single-user mode.
  const stale = pid ? !(await mayBeTheServer(Math.abs(pid), port)) : await wasLeftUnwritten(file);
  if (stale && (await read()) === content) await rm(file, { force: true });
}

async function wasLeftUnwritten(file: string): Promise<boolean> {
  const stats = await stat(file).catch(() => undefined);
  return stats !== undefined && Math.abs(Date.now() - stats.mtimeMs) > WRITING_MS;
}

async function mayBeTheServer(pid: number, port: number): Promise<boolean> {
  const command = await commandOf(pid);
  if (command === undefined) return true;
  // A server's children call themselves "postgres: …".
  if (!/(^|\/)(postgres|postmaster)( |$)/.test(command)) return false;
  const itsPort = / -p (\d+)/.exec(command)?.[1];
  return itsPort === undefined || Number(itsPort) === port;
}

/** Empty for a zombie. Undefined when there is no such process or no way to tell, which leaves it to Postgres. */
async function commandOf(pid: number): Promise<string | undefined> {
  try {
    if (process.platform === 'linux') return (await readFile(`/proc/${pid}/cmdline`, 'utf8')).replaceAll('\0', ' ');
    if (process.platform === 'win32') return undefined;
    return (await promisify(execFile)('ps', ['-ww', '-o', 'command=', '-p', `${pid}`])).stdout.trim();
  } catch {
    return undefined;
  }
}
