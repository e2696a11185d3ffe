import type pg from 'pg';
import {
  appliedMigrations,
  applyMigration,
  checkServer,
  HISTORY_TABLE,
  type Migration,
  PRISMA_LOCK,
  readMigrations,
} from '../migrate.ts';
import { BackupReader } from './backup-reader.ts';
import { clearUnusedDatabase } from './clear-unused-database.ts';
import { BackupFileError, type Header, SESSION_SETTINGS } from './format.ts';
import { inSession } from './in-session.ts';
import { type Loaded, loadTables } from './load-tables.ts';

export interface RestoreOptions {
  migrationsFolder: string;
  signal?: AbortSignal;
}

export interface RestoreSummary extends Loaded {
  createdAt: string;
  /** Those that the backup's release did not have yet. */
  migrations: string[];
  /** A server had set the database up, and may still be running with the secrets that were replaced. */
  wasSetUp: boolean;
}

/** Reads the whole file, and throws unless it is sound and this release knows its tables. It needs no database. */
export async function checkBackup(file: string, { migrationsFolder, signal }: RestoreOptions): Promise<Header> {
  const migrations = await readMigrations(migrationsFolder);
  const backup = new BackupReader(file);
  try {
    const header = await backup.header();
    for (const _table of header.tables) for await (const _rows of backup.rows()) signal?.throwIfAborted();
    await backup.finish();
    migrationsOf(file, header, migrations);
    return header;
  } finally {
    backup.close();
  }
}

/** In one transaction: builds the tables as the backup's release had them, fills them, and migrates on. */
export async function restore(pool: pg.Pool, file: string, options: RestoreOptions): Promise<RestoreSummary> {
  const migrations = await readMigrations(options.migrationsFolder);
  const backup = new BackupReader(file);
  try {
    const header = await backup.header();
    const earlier = migrationsOf(file, header, migrations);
    const later = migrations.filter((migration) => !earlier.includes(migration));
    return await inSession(pool, options.signal, async (client) => {
      await checkServer(client);
      await client.query(SESSION_SETTINGS);
      await client.query('BEGIN');
      await client.query('SELECT pg_advisory_xact_lock($1)', [PRISMA_LOCK]);
      const applied = await appliedMigrations(client, migrations);
      await clearUnusedDatabase(client, applied);
      await client.query(HISTORY_TABLE);
      for (const migration of earlier) await applyMigration(client, migration);
      const loaded = await loadTables(client, backup, header);
      for (const migration of later) await applyMigration(client, migration);
      await client.query('COMMIT');
      const { createdAt } = header;
      return { ...loaded, createdAt, migrations: later.map(({ name }) => name), wasSetUp: applied.length > 0 };
    });
  } finally {
    backup.close();
  }
}

function migrationsOf(file: string, header: Header, known: Migration[]): Migration[] {
  return header.migrations.map(({ name, checksum }) => {
    const migration = known.find((candidate) => candidate.name === name);
    if (!migration)
      throw new BackupFileError(
        `${file} is from a newer release (${header.release}), with migration ${name}. Upgrade Loadwright.`,
      );
    if (migration.checksum !== checksum)
      throw new BackupFileError(`${file} was made with another migration ${name} than this release has.`);
    return migration;
  });
}
