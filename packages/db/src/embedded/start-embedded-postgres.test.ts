import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { afterAll, expect, test } from 'vitest';
import { startEmbeddedPostgres } from './start-embedded-postgres.ts';

// Like a home folder, it is closed to other accounts.
const home = await mkdtemp(join(tmpdir(), 'loadwright-home-'));
afterAll(() => rm(home, { recursive: true }));

async function query(url, sql) {
  const client = new pg.Client(url);
  await client.connect();
  return (await client.query(sql).finally(() => client.end())).rows;
}

test('it keeps its data across starts, for one owner at a time, behind a password on loopback', async () => {
  const dataDir = join(home, 'my data');
  const first = await startEmbeddedPostgres(dataDir);
  try {
    await query(first.url, `CREATE TABLE kept AS SELECT lower('ÄRGER 货物') AS text`);
    await expect(startEmbeddedPostgres(dataDir)).rejects.toThrow(/Another Loadwright is using/);
    const guess = Object.assign(new URL(first.url), { password: 'postgres' }).href;
    await expect(query(guess, 'SELECT 1')).rejects.toThrow(/password authentication failed/);
    expect(await query(first.url, 'SHOW listen_addresses')).toEqual([{ listen_addresses: '127.0.0.1' }]);
  } finally {
    await first.stop();
  }
  await expect(query(first.url, 'SELECT 1')).rejects.toThrow(/ECONNREFUSED/);

  const second = await startEmbeddedPostgres(dataDir);
  expect(await query(second.url, 'SELECT text FROM kept').finally(second.stop)).toEqual([{ text: 'ärger 货物' }]);
});

test('a data folder that cannot be made is explained', async () => {
  await writeFile(join(home, 'file'), '');
  await expect(startEmbeddedPostgres(join(home, 'file', 'data'))).rejects.toThrow(/Choose another --data-dir/);
});
