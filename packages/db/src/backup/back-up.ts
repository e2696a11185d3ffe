import { createHash } from 'node:crypto';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import type pg from 'pg';
import { to as copyTo } from 'pg-copy-streams';
import { DatabaseSetupError } from '../database-setup-error.ts';
import { appliedMigrations, PRISMA_LOCK, readMigrations } from '../migrate.ts';
import { copyTarget, listSequences, listTables, quotedNames } from './catalogue.ts';
import { END_OF_ROWS, FORMAT_VERSION, type Header, SESSION_SETTINGS, SIGNATURE } from './format.ts';
import { inSession } from './in-session.ts';
import { writePrivateFile } from './write-private-file.ts';

export interface BackupOptions {
  migrationsFolder: string;
  /** The version of the program, for whoever reads the file later. */
  release: string;
  overwrite?: boolean;
  signal?: AbortSignal;
}

export interface BackupSummary {
  tables: number;
  rows: number;
}

/** Saves every table as of one moment, while work goes on. It changes nothing, so it can precede an upgrade. */
export async function backUp(pool: pg.Pool, file: string, options: BackupOptions): Promise<BackupSummary> {
  const summary = { tables: 0, rows: 0 };
  await writePrivateFile(file, options.overwrite ?? false, (save) =>
    inSession(pool, options.signal, async (client) => {
      const header = await takeSnapshot(client, options);
      await pipeline(withChecksum(contents(client, header, summary)), createGzip(), save);
    }),
  );
  return summary;
}

async function takeSnapshot(client: pg.PoolClient, { migrationsFolder, release }: BackupOptions): Promise<Header> {
  await client.query(SESSION_SETTINGS);
  await client.query('SELECT pg_advisory_lock_shared($1)', [PRISMA_LOCK]);
  await client.query('BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY');
  const applied = await appliedMigrations(client, await readMigrations(migrationsFolder));
  if (applied.length === 0) throw new DatabaseSetupError('This database has no Loadwright data to back up.');
  const tables = await listTables(client);
  // From here the tables' own locks hold a migration off, and a process that has none to apply can start.
  await client.query(`LOCK ${quotedNames(tables)} IN ACCESS SHARE MODE`);
  await client.query('SELECT pg_advisory_unlock_shared($1)', [PRISMA_LOCK]);
  return {
    release,
    createdAt: new Date().toISOString(),
    migrations: applied.map(({ name, checksum }) => ({ name, checksum })),
    tables,
    sequences: await listSequences(client),
  };
}

async function* contents(
  client: pg.PoolClient,
  header: Header,
  summary: BackupSummary,
): AsyncIterable<Buffer | string> {
  yield `${SIGNATURE} ${FORMAT_VERSION}\n${JSON.stringify(header)}\n`;
  for (const table of header.tables) {
    const rows = client.query(copyTo(`COPY ${copyTarget(table)} TO STDOUT`));
    yield* rows;
    yield END_OF_ROWS;
    summary.tables++;
    summary.rows += rows.rowCount;
  }
}

async function* withChecksum(chunks: AsyncIterable<Buffer | string>): AsyncIterable<Buffer | string> {
  const hash = createHash('sha256');
  for await (const chunk of chunks) {
    hash.update(chunk);
    yield chunk;
  }
  yield `sha256 ${hash.digest('hex')}\n`;
}
