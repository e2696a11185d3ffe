import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { open } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import type pg from 'pg';
import { pathFromInside } from './cluster.ts';
import type { Installation } from './installation.ts';
import { alreadyInUse, claim, databaseUrl, POLL_MS } from './ownership.ts';

export interface ServerSite {
  installation: Installation;
  cluster: string;
  password: string;
  logFile: string;
}

export interface Server {
  port: number;
  /** Settles when it has ended, whether or not it was asked to. */
  ended: Promise<unknown>;
  stop(): Promise<void>;
}

/** Starts Postgres once, and waits until it answers. Undefined when it ends first. */
export async function launchServer(site: ServerSite, port: number): Promise<Server | undefined> {
  const { installation, cluster, password, logFile } = site;
  const log = await open(logFile, 'a', 0o600);
  const args = ['-D', pathFromInside(cluster, installation.account), '-h', '127.0.0.1', '-p', `${port}`, '-k', ''];
  // A failed statement can hold users' data, so the log leaves it out.
  args.push('-c', 'log_min_error_statement=panic', '-c', 'log_checkpoints=off');
  const server = installation.spawn('postgres', args, cluster, ['ignore', log.fd, log.fd]);
  const watchdog = stopWhenWeDie(server, installation);
  let wanted = true;
  const ended = once(server, 'exit')
    .catch(() => {})
    .finally(() => {
      wanted = false;
      watchdog?.kill();
    });
  await log.close();

  let session: pg.Client | undefined;
  /** When one of its processes crashes, Postgres ends every session, so the owner's lock must be taken again. */
  async function own(): Promise<'owned' | 'taken' | 'ended'> {
    for (; wanted; await sleep(POLL_MS)) {
      const claimed = await claim(databaseUrl(password, port)).catch(() => null);
      if (claimed === null) continue;
      if (claimed === undefined) return 'taken';
      session = claimed.once('end', own);
      return 'owned';
    }
    return 'ended';
  }

  const outcome = await own();
  if (outcome === 'taken') throw alreadyInUse(cluster);
  if (outcome === 'ended') return undefined;
  async function stop(): Promise<void> {
    wanted = false;
    await session?.end();
    server.kill('SIGINT');
    await ended;
  }
  return { port, ended, stop };
}

/** A shell that waits on a pipe from this process. The pipe closes however this process ends, even by `kill -9`. */
function stopWhenWeDie({ pid }: ChildProcess, { temporaryCopy }: Installation): ChildProcess | undefined {
  if (process.platform === 'win32') return undefined;
  const script = 'read line; kill -INT "$1"; [ -z "$2" ] || rm -rf "$2"';
  return spawn('/bin/sh', ['-c', script, 'loadwright-watchdog', `${pid}`, temporaryCopy ?? ''], {
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
  });
}
