import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { everyRow } from '../../test-support/every-row.ts';
import { backupOf, databaseWith, FIRST, filledDatabase, release, scratch } from '../../test-support/small-product.ts';
import { backUp, checkBackup, restore } from '../index.ts';

/** Holds a backup after it has taken its snapshot. The holder's transaction is open. */
async function heldUp(pool, start) {
  const holder = await pool.connect();
  await holder.query('BEGIN; LOCK tally');
  const outcome = start().catch((error) => error);
  const waiting = `SELECT pid FROM pg_locks WHERE NOT granted AND relation = 'tally'::regclass
    AND database = (SELECT oid FROM pg_database WHERE datname = current_database())`;
  const { pid } = await vi.waitUntil(async () => (await pool.query(waiting)).rows[0], { timeout: 60_000 });
  return { holder, outcome, pid };
}

test('the file is private, and replaces another only when told to', async () => {
  const [pool, folder, options] = [await filledDatabase(), scratch(), release(FIRST)];
  const file = join(folder, 'data.backup');
  writeFileSync(file, 'precious', { mode: 0o644 });
  await expect(backUp(pool, file, options)).rejects.toThrow(/exists.*--overwrite/);
  expect(readFileSync(file, 'utf8')).toBe('precious');
  expect(await backUp(pool, file, { ...options, overwrite: true })).toEqual({ tables: 4, rows: 12 });
  expect(await checkBackup(file, options)).toMatchObject({ release: '1.0.0' });
  expect(statSync(file).mode & 0o777).toBe(0o600);
  await expect(backUp(pool, folder, { ...options, overwrite: true })).rejects.toThrow('is not a plain file');
  await expect(backUp(pool, join(folder, 'no/such'), options)).rejects.toThrow('its folder does not exist');
  await expect(backUp(pool, join(folder, 'newer'), release())).rejects.toThrow(/1_step.*Upgrade Loadwright/);
  await expect(backUp(await databaseWith(), join(folder, 'none'), options)).rejects.toThrow('no Loadwright data');
  expect(readdirSync(folder)).toEqual(['data.backup']);
});

test('what is written meanwhile is in no table of the backup', async () => {
  const pool = await filledDatabase();
  const before = await everyRow(pool);
  const { holder, outcome } = await heldUp(pool, () => backupOf(pool));
  await holder.query('INSERT INTO lines VALUES (3, 3); COMMIT').finally(() => holder.release());
  const target = await databaseWith();
  await restore(target, await outcome, release(FIRST));
  expect(await everyRow(target)).toEqual(before);
});

test('a backup that is stopped, or loses its connection, leaves the earlier file and nothing else', async () => {
  const [pool, folder, stopper] = [await filledDatabase(), scratch(), new AbortController()];
  const file = join(folder, 'data.backup');
  writeFileSync(file, 'yesterday');
  const interruptions = [(pid) => pool.query('SELECT pg_terminate_backend($1, 60000)', [pid]), () => stopper.abort()];
  for (const interrupt of interruptions) {
    const options = { ...release(FIRST), overwrite: true, signal: stopper.signal };
    const { holder, outcome, pid } = await heldUp(pool, () => backUp(pool, file, options));
    await interrupt(pid);
    expect((await outcome).message).toMatch(/terminat|abort/);
    holder.release(true);
    expect([readdirSync(folder), readFileSync(file, 'utf8')]).toEqual([['data.backup'], 'yesterday']);
  }
});
