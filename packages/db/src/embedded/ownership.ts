import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { DatabaseSetupError } from '../database-setup-error.ts';
import { DATABASE_USER } from './cluster.ts';
import { removeStaleLockFile } from './stale-lock-file.ts';

/** Held by the process that started the server, for as long as it lives. */
const OWNER_LOCK = 4_871_002;
const STARTING_OR_STOPPING = '57P03';
export const POLL_MS = 50;

export const databaseUrl = (password: string, port: number): string =>
  `postgresql://${DATABASE_USER}:${password}@127.0.0.1:${port}/postgres`;

export const alreadyInUse = (cluster: string): DatabaseSetupError =>
  new DatabaseSetupError(`Another Loadwright is using ${cluster}. Stop it, or choose another --data-dir.`);

/** The session that holds the server's lock, or undefined when another process holds it. */
export async function claim(url: string): Promise<pg.Client | undefined> {
  const session = new pg.Client({ connectionString: url, connectionTimeoutMillis: 10_000 });
  // It breaks when the server stops.
  session.on('error', () => {});
  await session.connect();
  const { rows } = await session.query<{ held: boolean }>('SELECT pg_try_advisory_lock($1) AS held', [OWNER_LOCK]);
  if (rows[0].held) return session;
  await session.end();
  return undefined;
}

/** What Postgres's lock file says. A server that was killed leaves the file behind. */
export async function lastServerOf(cluster: string): Promise<{ pid: number; port: number } | undefined> {
  const lockFile = await readFile(join(cluster, 'postmaster.pid'), 'utf8').catch(() => '');
  const [pid, , , port] = lockFile.split('\n').map(Number);
  return pid > 0 && port > 0 ? { pid, port } : undefined;
}

/** Waits out, or stops, a server that a killed Loadwright left running. Refuses one whose owner is alive. */
export async function clearAbandonedServer(cluster: string, password: string): Promise<void> {
  for (; ; await sleep(POLL_MS)) {
    await removeStaleLockFile(cluster);
    const server = await lastServerOf(cluster);
    if (!server) return;
    const { pid, port } = server;
    let session: pg.Client | undefined;
    try {
      session = await claim(databaseUrl(password, port));
    } catch (error) {
      if ((error as pg.DatabaseError).code === STARTING_OR_STOPPING) continue;
      // Postgres deals with the file itself: it replaces a stale one, and refuses to start beside a live server.
      return;
    }
    if (!session) throw alreadyInUse(cluster);
    process.kill(pid, 'SIGINT');
    await new Promise((resolve) => session.once('end', resolve));
  }
}
