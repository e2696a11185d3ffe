import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import pg from 'pg';
import { DatabaseSetupError } from '../database-setup-error.ts';
import { databaseUrl, lastServerOf } from './ownership.ts';
import { type EmbeddedPostgres, startEmbeddedPostgres } from './start-embedded-postgres.ts';

/** For a short job on existing data: the server that is running on it, or else one that lasts until `stop`. */
export async function reachEmbeddedPostgres(dataDir: string): Promise<Pick<EmbeddedPostgres, 'url' | 'stop'>> {
  const cluster = resolve(dataDir, 'postgres');
  const password = await readFile(join(dataDir, 'postgres-password'), 'utf8').catch((cause: NodeJS.ErrnoException) => {
    if (cause.code === 'ENOENT' || cause.code === 'ENOTDIR') return undefined;
    throw new DatabaseSetupError(`Cannot read ${dataDir} (${cause.code}). Run this as the user who runs Loadwright.`);
  });
  if (password === undefined || !existsSync(cluster))
    throw new DatabaseSetupError(`${dataDir} has no Loadwright data. Give its --data-dir, or set DATABASE_URL.`);
  const server = await lastServerOf(cluster);
  const url = server && databaseUrl(password.trim(), server.port);
  return url && (await answers(url)) ? { url, stop: async () => {} } : startEmbeddedPostgres(dataDir);
}

/** The same for a job that may be the first on its folder. */
export function reachOrCreateEmbeddedPostgres(dataDir: string): ReturnType<typeof reachEmbeddedPostgres> {
  return existsSync(join(dataDir, 'postgres')) ? reachEmbeddedPostgres(dataDir) : startEmbeddedPostgres(dataDir);
}

async function answers(url: string): Promise<boolean> {
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 10_000 }).on('error', () => {});
  try {
    await client.connect();
    await client.end();
    return true;
  } catch {
    return false;
  }
}
