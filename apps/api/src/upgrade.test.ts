import { cp, mkdtemp, readdir, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { MIGRATIONS_FOLDER } from '../../../packages/db/scripts/schema-diff.ts';
import { migrate } from '../../../packages/db/src/index.ts';
import { testDatabase } from '../../../packages/db/test-support/test-database.ts';
import { PASSWORD } from '../test-support/client.ts';
import { testServer } from '../test-support/test-server.ts';

// Each file is named for a release's last migration. It holds the rows that this release stored, and its answer to a query.
const FIXTURES = join(import.meta.dirname, '../fixtures/released');

async function databaseAsOf(lastMigration, tables) {
  const folder = await mkdtemp(join(tmpdir(), 'loadwright-released-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  await cp(MIGRATIONS_FOLDER, folder, {
    recursive: true,
    filter: (path) => !/^\d/.test(basename(path)) || basename(path) <= lastMigration,
  });
  const database = await testDatabase({ empty: true });
  await migrate(database.pool, folder);
  const names = Object.keys(tables);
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
    names.map((name) => JSON.stringify(tables[name])),
  );
  await triggers('ENABLE');
  return database;
}

test.each(await readdir(FIXTURES))('what was stored as of %s opens whole, and can be worked on', async (file) => {
  const { tables, query, answer } = JSON.parse(await readFile(join(FIXTURES, file), 'utf8'));
  const database = await databaseAsOf(basename(file, '.json'), tables);
  await migrate(database.pool, MIGRATIONS_FOLDER);
  const server = await testServer({ database });
  onTestFinished(server.close);
  const planner = server.stranger();
  await planner.auth('sign-in/email', { email: 'planner@example.com', password: PASSWORD });
  expect(await planner.query(query)).toEqual(answer);

  const planId = `Plan_${tables.plans[0].id}`;
  const { approvedVersion } = await planner.read(planId, 'approvedVersion { id }');
  const { version } = await planner.solve(planId);
  const comparison = `{ comparison(versionIds: ${JSON.stringify([approvedVersion.id, version.id])}) { moves { reference } inputDifferences { field } } }`;
  expect(await planner.query(comparison)).toEqual({ comparison: { moves: [], inputDifferences: [] } });
  await planner.mutate('planVersionRestore', { versionId: approvedVersion.id });
  await planner.mutate('planVersionDispatch', { versionId: approvedVersion.id });
});
