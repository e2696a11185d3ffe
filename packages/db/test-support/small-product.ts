import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { backUp } from '../src/index.ts';
import { applyMigration, HISTORY_TABLE, readMigrations } from '../src/migrate.ts';
import { testDatabase } from './test-database.ts';

/** What makes a restore hard: a cycle of keys, derived and seeded rows, a sequence, a generated column, odd names. */
export const FIRST = `
  CREATE TYPE kind AS ENUM ('BOX', 'DRUM');
  CREATE TABLE secrets (value text);
  CREATE TABLE "order" (id serial PRIMARY KEY, "Note" text, first_line int, size int GENERATED ALWAYS AS (length("Note")) STORED);
  CREATE TABLE lines (
    id int PRIMARY KEY, order_id int NOT NULL REFERENCES "order", kind kind, share float8, at timestamptz, more jsonb, raw bytea
  );
  ALTER TABLE "order" ADD FOREIGN KEY (first_line) REFERENCES lines;
  CREATE TABLE tally (lines int);
  INSERT INTO tally VALUES (0);
  CREATE VIEW drums AS SELECT * FROM lines WHERE kind = 'DRUM';
  CREATE FUNCTION count_line() RETURNS trigger LANGUAGE plpgsql AS $$
    BEGIN UPDATE tally SET lines = lines + 1; RETURN NULL; END $$;
  CREATE TRIGGER count_line AFTER INSERT ON lines FOR EACH ROW EXECUTE FUNCTION count_line();`;

export const SECOND = `ALTER TABLE "order" RENAME "Note" TO note; CREATE TABLE kinds AS SELECT DISTINCT kind FROM lines`;

const NOTES = ['', null, '\\.', '\n\\.\n', '\\N', 'tab\tand\r\nbreak', '托盘 🚚', "'); DROP TABLE lines; --"];

export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'loadwright-backup-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** The options of a release that has these migrations. */
export function release(...migrations) {
  const migrationsFolder = scratch();
  migrations.forEach((sql, index) => {
    mkdirSync(join(migrationsFolder, `${index + 1}_step`));
    writeFileSync(join(migrationsFolder, `${index + 1}_step`, 'migration.sql'), sql);
  });
  return { migrationsFolder, release: `${migrations.length}.0.0` };
}

/** A database that has these migrations, or nothing at all. */
export async function databaseWith(...migrations) {
  const { pool, close } = await testDatabase({ empty: true });
  onTestFinished(close);
  if (migrations.length > 0) await pool.query(HISTORY_TABLE);
  for (const migration of await readMigrations(release(...migrations).migrationsFolder))
    await applyMigration(pool, migration);
  return pool;
}

export async function filledDatabase() {
  const pool = await databaseWith(FIRST);
  await pool.query('INSERT INTO "order" ("Note") SELECT unnest($1::text[])', [NOTES]);
  await pool.query(`
    INSERT INTO secrets VALUES ('of the source');
    INSERT INTO lines VALUES
      (1, 1, 'BOX', 0.1::float8 + 0.2, '2027-01-02 03:04:05.678+09', '{"a": "\\\\n"}', '\\x000a5c2e0a'),
      (2, 2, 'DRUM', 'NaN', NULL, 'null', NULL);
    UPDATE "order" SET first_line = id WHERE id <= 2`);
  return pool;
}

export async function backupOf(pool, options = release(FIRST)) {
  const file = join(scratch(), 'data.backup');
  await backUp(pool, file, options);
  return file;
}
