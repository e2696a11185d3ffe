import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { connect, reachEmbeddedPostgres } from '../../../packages/db/src/index.ts';
import { everyRow, everyRule } from '../../../packages/db/test-support/every-row.ts';
import { ownedDatabase } from '../../../packages/db/test-support/owned-database.ts';
import { testDatabase } from '../../../packages/db/test-support/test-database.ts';
import { Client, PASSWORD } from '../../api/test-support/client.ts';
import { RELEASED, releasedDatabase } from '../../api/test-support/released-database.ts';
import { launch, scratchFolder, startPlatform } from '../test-support/running-command.ts';

const run = (args, env = {}) => launch(args, env).ended;
const done = (text) => ({ code: 0, stdout: expect.stringContaining(text), stderr: '' });

test('data moves from an older release into the embedded database, then to an outside one, and work goes on', {
  timeout: 300_000,
}, async () => {
  const folder = scratchFolder();
  const [older, current, dataDir] = ['older.backup', 'current.backup', 'data'].map((name) => join(folder, name));
  const data = ['--data-dir', dataDir];
  const { database, tables, query, answer } = await releasedDatabase(RELEASED.at(-1));
  onTestFinished(database.close);
  expect(await run(['backup', older], { DATABASE_URL: database.url })).toEqual(done('Saved'));

  writeFileSync(current, readFileSync(older).subarray(0, -100));
  expect(await run(['restore', current, ...data])).toMatchObject({
    code: 2,
    stderr: `${current} is damaged or cut short. Use another copy. Nothing was restored.\n`,
  });
  expect(existsSync(dataDir)).toBe(false);
  expect(await run(['restore', older, ...data])).toEqual(done('Restored'));

  const embedded = await startPlatform([...data, '--no-worker']);
  const planner = new Client(embedded.url);
  await planner.auth('sign-in/email', { email: 'planner@example.com', password: PASSWORD });
  expect(await planner.query(query)).toEqual(answer);
  const start = async () =>
    (await planner.mutate('runStart', { planId: `Plan_${tables.plans[0].id}` }, 'run { id }')).run.id;
  const runIds = [await start(), await start()];
  const source = connect((await reachEmbeddedPostgres(dataDir)).url, () => {});
  await source.pool.query(
    `UPDATE runs SET state = 'RUNNING', attempt = 1, started_at = now(), heartbeat_at = now() - interval '1 hour' WHERE id = $1`,
    [runIds[0].split('_')[1]],
  );
  expect(await run(['backup', current, '--overwrite', ...data])).toEqual(done('Saved'));
  const [rows, rules] = [await everyRow(source.pool), await everyRule(source.pool)];
  await source.close();
  await embedded.stop();

  const outside = await ownedDatabase();
  const env = { DATABASE_URL: outside.url };
  expect(await run(['restore', current], env)).toEqual(done('Restored'));
  expect(await everyRow(outside.pool)).toEqual(rows);
  expect(await everyRule(outside.pool)).toEqual(rules);
  expect(rows.carried_loads).not.toEqual([]);

  const moved = await startPlatform([], env);
  planner.url = moved.url;
  for (const runId of runIds) expect(await planner.ended(runId)).toMatchObject({ state: 'SUCCEEDED' });

  expect(await run(['backup', current, '--overwrite', ...data])).toEqual(done('Saved'));
  expect(existsSync(join(dataDir, 'postgres', 'postmaster.pid'))).toBe(false);
  expect(await run(['restore', current], env)).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^This database already has data.*Nothing was restored\.\n$/),
  });
});

test('an older program refuses a newer database', async () => {
  const { pool, url, close } = await testDatabase();
  onTestFinished(close);
  await pool.query(`INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at)
    VALUES ('later', '', '99990101000000_later', now())`);
  for (const args of [
    ['start', '--port', '0'],
    ['worker'],
    ['backup', join(scratchFolder(), 'data.backup')],
    ['reset-password', 'name@example.com'],
  ])
    expect(await run(args, { DATABASE_URL: url })).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/99990101000000_later, which this release lacks\. Upgrade Loadwright/),
    });
});
