import { createHash, randomUUID } from 'node:crypto';
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type pg from 'pg';
import { DatabaseSetupError } from './database-setup-error.ts';

/** Prisma's own lock and table, so that `prisma migrate deploy` stays usable on the same database. */
export const PRISMA_LOCK = 72707369;
export const HISTORY_TABLE = `CREATE TABLE IF NOT EXISTS _prisma_migrations (
  id varchar(36) PRIMARY KEY, checksum varchar(64) NOT NULL, finished_at timestamptz,
  migration_name varchar(255) NOT NULL, logs text, rolled_back_at timestamptz,
  started_at timestamptz NOT NULL DEFAULT now(), applied_steps_count integer NOT NULL DEFAULT 0)`;
const OLDEST_POSTGRES = 15;

export interface AppliedMigration {
  name: string;
  checksum: string;
}

export interface Migration extends AppliedMigration {
  sql: string;
}

/** Applies the migrations in `folder` that the database lacks, each whole or not at all. Returns their names. */
export async function migrate(pool: pg.Pool, folder: string): Promise<string[]> {
  const migrations = await readMigrations(folder);
  const client = await pool.connect();
  try {
    await checkServer(client);
    await client.query('SELECT pg_advisory_lock($1)', [PRISMA_LOCK]);
    await client.query(HISTORY_TABLE);
    const applied = await appliedMigrations(client, migrations);
    const pending = migrations.filter((migration) => !applied.includes(migration));
    for (const migration of pending) {
      await client.query('BEGIN');
      await applyMigration(client, migration);
      await client.query('COMMIT');
    }
    return pending.map(({ name }) => name);
  } finally {
    // Ending the session frees the lock, and rolls back a migration that failed.
    client.release(true);
  }
}

/** For a job that migrates nothing. It refuses a database that a newer release has moved on. */
export async function isMigrated(pool: pg.Pool, folder: string): Promise<boolean> {
  const migrations = await readMigrations(folder);
  const client = await pool.connect();
  const applied = await appliedMigrations(client, migrations).finally(() => client.release());
  return applied.length === migrations.length;
}

export async function readMigrations(folder: string): Promise<Migration[]> {
  const entries = await readdir(folder, { withFileTypes: true });
  const names = entries.filter((entry) => entry.isDirectory()).map(({ name }) => name);
  return Promise.all(
    names.sort().map(async (name) => {
      // A checkout with Windows line ends holds the same migration.
      const sql = (await readFile(join(folder, name, 'migration.sql'), 'utf8')).replaceAll('\r\n', '\n');
      return { name, sql, checksum: createHash('sha256').update(sql).digest('hex') };
    }),
  );
}

export async function checkServer(client: pg.PoolClient): Promise<void> {
  const { rows } = await client.query<{ major: number; encoding: string }>(
    `SELECT current_setting('server_version_num')::int / 10000 AS major, current_setting('server_encoding') AS encoding`,
  );
  const [{ major, encoding }] = rows;
  if (major < OLDEST_POSTGRES)
    throw new DatabaseSetupError(`The server runs PostgreSQL ${major}; Loadwright needs ${OLDEST_POSTGRES} or later.`);
  if (encoding !== 'UTF8')
    throw new DatabaseSetupError(`The database's encoding is ${encoding}; create it with ENCODING 'UTF8'.`);
}

/** Those of this release's migrations that the database has. It must have no others. */
export async function appliedMigrations(client: pg.PoolClient, migrations: Migration[]): Promise<Migration[]> {
  const { rows: history } = await client.query(`SELECT WHERE to_regclass('_prisma_migrations') IS NOT NULL`);
  if (history.length === 0) return [];
  const { rows: applied } = await client.query<AppliedMigration>(
    `SELECT migration_name AS name, checksum FROM _prisma_migrations
     WHERE finished_at IS NOT NULL AND rolled_back_at IS NULL`,
  );
  for (const { name, checksum } of applied) {
    const known = migrations.find((migration) => migration.name === name);
    if (!known)
      throw new DatabaseSetupError(
        `The database has migration ${name}, which this release lacks. Upgrade Loadwright, or use another database.`,
      );
    if (known.checksum !== checksum)
      throw new DatabaseSetupError(`Migration ${name} was changed after the database applied it. Restore the file.`);
  }
  return migrations.filter(({ name }) => applied.some((row) => row.name === name));
}

/** Within the caller's transaction. */
export async function applyMigration(client: pg.PoolClient, { name, sql, checksum }: Migration): Promise<void> {
  await client.query(sql).catch((cause: Error) => {
    throw new DatabaseSetupError(`Migration ${name} failed and was rolled back: ${cause.message}.`, { cause });
  });
  await client.query(
    `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
     VALUES ($1, $2, $3, clock_timestamp(), 1)`,
    [randomUUID(), checksum, name],
  );
}
