import { cp, mkdir, mkdtemp, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { diffAgainstSchema, MIGRATIONS_FOLDER, PRISMA_FOLDER } from '../scripts/schema-diff.ts';
import { testDatabase } from '../test-support/test-database.ts';
import { migrate, readMigrations } from './migrate.ts';

async function database(options = {}) {
  const created = await testDatabase(options);
  onTestFinished(created.close);
  return created;
}

async function migrationsWith(name, sql) {
  const folder = await mkdtemp(join(tmpdir(), 'loadwright-migrations-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  await cp(MIGRATIONS_FOLDER, folder, { recursive: true });
  await mkdir(join(folder, name), { recursive: true });
  await writeFile(join(folder, name, 'migration.sql'), sql);
  return folder;
}

const released = (await readdir(MIGRATIONS_FOLDER)).filter((name) => /^\d/.test(name)).sort();

test('the migrations build what prisma/schema.prisma says; if not, run `npm run migration -- NAME`', async () => {
  expect(await diffAgainstSchema((await database()).url)).toBe('');
});

test('a schema that has moved on from the migrations is noticed', async () => {
  const schema = await readFile(join(PRISMA_FOLDER, 'schema.prisma'), 'utf8');
  const changed = schema.replace('model Secret {', 'model Secret {\n  note String?');
  expect(await diffAgainstSchema((await database()).url, changed)).toMatch(/ADD COLUMN\s+"note"/);
});

test('two processes that migrate at once apply each migration once', async () => {
  const { pool } = await database({ empty: true });
  const applied = await Promise.all([migrate(pool, MIGRATIONS_FOLDER), migrate(pool, MIGRATIONS_FOLDER)]);
  expect(applied.flat()).toEqual(released);
});

test('a migration that fails leaves nothing behind', async () => {
  const { pool } = await database();
  const folder = await migrationsWith('99990101000000_broken', 'CREATE TABLE half (id int); SELECT 1 / 0;');
  await expect(migrate(pool, folder)).rejects.toThrow(/99990101000000_broken failed.*division by zero/);
  expect((await pool.query(`SELECT to_regclass('half') AS found`)).rows).toEqual([{ found: null }]);
  expect(await migrate(pool, MIGRATIONS_FOLDER)).toEqual([]);
});

test('an older release refuses a newer database', async () => {
  const { pool } = await database();
  await migrate(pool, await migrationsWith('99990101000000_later', 'SELECT 1;'));
  await expect(migrate(pool, MIGRATIONS_FOLDER)).rejects.toThrow(/99990101000000_later.*Upgrade Loadwright/);
});

test('an edited migration is refused', async () => {
  const { pool } = await database();
  await expect(migrate(pool, await migrationsWith(released[0], 'SELECT 1;'))).rejects.toThrow(/was changed/);
});

test('a database that cannot hold all text is refused', async () => {
  const options = `ENCODING 'SQL_ASCII' LOCALE 'C' LOCALE_PROVIDER libc`;
  const { pool } = await database({ empty: true, options });
  await expect(migrate(pool, MIGRATIONS_FOLDER)).rejects.toThrow(/SQL_ASCII.*UTF8/);
});

// A restore migrates and loads in one transaction, in which PostgreSQL 15 cannot use a value added to an enum.
test('no migration adds a value to an enum; make a new type, and change the columns to it', async () => {
  for (const { name, sql } of await readMigrations(MIGRATIONS_FOLDER)) expect(sql, name).not.toMatch(/\bADD VALUE\b/i);
});
