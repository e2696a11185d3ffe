import { cp, mkdtemp, readdir, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { MIGRATIONS_FOLDER } from '../../../packages/db/scripts/schema-diff.ts';
import { migrate } from '../../../packages/db/src/index.ts';
import { testDatabase } from '../../../packages/db/test-support/test-database.ts';

// Each file is named for a release's last migration. It holds the rows that this release stored, and its answer to a query.
const FIXTURES = join(import.meta.dirname, '../fixtures/released');

export const RELEASED = (await readdir(FIXTURES)).map((file) => basename(file, '.json')).sort();

/** A database as that release left it, not migrated any further. */
export async function releasedDatabase(lastMigration) {
  const fixture = JSON.parse(await readFile(join(FIXTURES, `${lastMigration}.json`), 'utf8'));
  const folder = await mkdtemp(join(tmpdir(), 'loadwright-released-'));
  await cp(MIGRATIONS_FOLDER, folder, {
    recursive: true,
    filter: (path) => !/^\d/.test(basename(path)) || basename(path) <= lastMigration,
  });
  const database = await testDatabase({ empty: true });
  await migrate(database.pool, folder).finally(() => rm(folder, { recursive: true }));
  const names = Object.keys(fixture.tables);
  const triggers = (verb) =>
    database.pool.query(names.map((name) => `ALTER TABLE ${name} ${verb} TRIGGER USER`).join(';'));
  // In one statement, since runs and versions point to each other.
  const inserts = names.map(
    (name, index) =>
      `t${index} AS (INSERT INTO ${name} SELECT * FROM json_populate_recordset(NULL::${name}, $${index + 1}))`,
  );
  await triggers('DISABLE');
  await database.pool.query(
    `WITH ${inserts} SELECT`,
    names.map((name) => JSON.stringify(fixture.tables[name])),
  );
  await triggers('ENABLE');
  return { ...fixture, database };
}
