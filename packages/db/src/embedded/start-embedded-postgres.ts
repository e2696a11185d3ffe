import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { mkdir, open, readFile } from 'node:fs/promises';
import { type AddressInfo, createServer } from 'node:net';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type pg from 'pg';
import { DatabaseSetupError } from '../database-setup-error.ts';
import { accountFor, createCluster, ensurePassword, pathFromInside } from './cluster.ts';
import { Installation } from './installation.ts';
import { alreadyInUse, claim, clearAbandonedServer, databaseUrl, POLL_MS } from './ownership.ts';

export interface EmbeddedPostgres {
  url: string;
  /** Settles when the server has ended, whether or not it was asked to. */
  ended: Promise<unknown>;
  stop(): Promise<void>;
}

const START_ATTEMPTS = 3;

/** Starts real PostgreSQL on a free loopback port, with its files in `dataDir`, which is made if it is missing. */
export async function startEmbeddedPostgres(dataDir: string): Promise<EmbeddedPostgres> {
  const cluster = resolve(dataDir, 'postgres');
  const password = await mkdir(dataDir, { recursive: true, mode: 0o700 })
    .then(() => ensurePassword(dataDir))
    .catch((cause: Error) => {
      throw new DatabaseSetupError(`Cannot keep data in ${dataDir} (${cause.message}). Choose another --data-dir.`);
    });
  await clearAbandonedServer(cluster, password);
  const installation = await Installation.prepare(await accountFor(cluster));
  try {
    if (!existsSync(cluster)) await createCluster(installation, cluster, password);
    const logFile = join(dataDir, 'postgres.log');
    // Another program can take the port first, and an abandoned server can still be on its way out.
    for (let attempt = 1; attempt <= START_ATTEMPTS; attempt++) {
      const server = await launch(installation, cluster, password, logFile);
      if (server) return server;
      await sleep(1000);
      await clearAbandonedServer(cluster, password);
    }
    const complaint = (await readFile(logFile, 'utf8')).split('\n').findLast((line) => /FATAL|PANIC/.test(line));
    throw new DatabaseSetupError(`PostgreSQL did not start; see ${logFile}. ${complaint ?? ''}`);
  } catch (error) {
    await installation.dispose();
    throw error;
  }
}

/** Undefined when the server ends before it answers. */
async function launch(
  installation: Installation,
  cluster: string,
  password: string,
  logFile: string,
): Promise<EmbeddedPostgres | undefined> {
  const port = await freePort();
  const url = databaseUrl(password, port);
  const log = await open(logFile, 'a', 0o600);
  const args = ['-D', pathFromInside(cluster, installation.account), '-h', '127.0.0.1', '-p', `${port}`, '-k', ''];
  // A failed statement can hold users' data, so the log leaves it out.
  args.push('-c', 'log_min_error_statement=panic', '-c', 'log_checkpoints=off');
  const server = installation.spawn('postgres', args, cluster, ['ignore', log.fd, log.fd]);
  const watchdog = stopWhenWeDie(server, installation);
  let running = true;
  const ended = once(server, 'exit').finally(() => {
    running = false;
    watchdog?.kill();
  });
  await log.close();

  for (; running; await sleep(POLL_MS)) {
    const session: pg.Client | undefined | null = await claim(url).catch(() => null);
    if (session === null) continue;
    if (session === undefined) throw alreadyInUse(cluster);
    const stop = async (): Promise<void> => {
      await session.end();
      server.kill('SIGINT');
      await ended;
      await installation.dispose();
    };
    return { url, ended, stop };
  }
  return undefined;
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

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await new Promise((resolve) => probe.close(resolve));
  return port;
}
