import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { everyRow, everyRule } from '../../test-support/every-row.ts';
import { ownedDatabase } from '../../test-support/owned-database.ts';
import {
  backupOf,
  databaseWith,
  FIRST,
  filledDatabase,
  release,
  SECOND,
  scratch,
} from '../../test-support/small-product.ts';
import { BackupFileError, checkBackup, restore } from '../index.ts';

const sha256 = (text) => createHash('sha256').update(text).digest('hex');
const sealed = (text) => gzipSync(`${text}sha256 ${sha256(text)}\n`);

function fileOf(bytes, folder = scratch()) {
  writeFileSync(join(folder, 'other.backup'), bytes);
  return join(folder, 'other.backup');
}

test('the mere owner of a database gets every row back, with the rules and counters in force', async () => {
  const source = await filledDatabase();
  await source.query(`INSERT INTO "order" ("Note") VALUES (repeat('long ', 200000))`);
  const { pool } = await ownedDatabase();
  expect(await restore(pool, await backupOf(source), release(FIRST))).toMatchObject({ rows: 13, migrations: [] });
  expect(await everyRow(pool)).toEqual(await everyRow(source));
  expect(await everyRule(pool)).toEqual(await everyRule(source));
  expect((await pool.query('INSERT INTO "order" DEFAULT VALUES RETURNING id')).rows).toEqual([{ id: 10 }]);
});

test('an older backup is migrated on, also into a database that a server has set up and nobody has used', async () => {
  const source = await filledDatabase();
  const file = await backupOf(source);
  const later = [FIRST, `${SECOND}; DELETE FROM tally`];
  const target = await databaseWith(...later);
  await target.query(`INSERT INTO secrets VALUES ('of the target'); CREATE TABLE not_ours (id int)`);
  expect(await restore(target, file, release(...later))).toMatchObject({ migrations: ['2_step'], wasSetUp: true });
  await source.query(later[1]);
  expect(await everyRow(target)).toEqual({ ...(await everyRow(source)), not_ours: [] });
});

test('a database with data, ours or not, is refused, and a foreign table in a backup is left out', async () => {
  const source = await filledDatabase();
  const foreign = 'CREATE TABLE notes AS SELECT 1 AS id';
  await source.query(foreign);
  const [file, before, target] = [await backupOf(source), await everyRow(source), await databaseWith()];
  await expect(restore(source, file, release(FIRST))).rejects.toThrow('already has data, in lines');
  expect(await everyRow(source)).toEqual(before);
  await target.query(foreign);
  await expect(restore(target, file, release(FIRST))).rejects.toThrow('already has data, in notes');
  await target.query('DROP TABLE notes');
  expect(await restore(target, file, release(FIRST))).toMatchObject({ rows: 12, foreignTables: ['notes'] });
});

test('a file that is cut short anywhere, or has any of its contents changed, is refused', async () => {
  const [folder, options] = [scratch(), release(FIRST)];
  const bytes = readFileSync(await backupOf(await filledDatabase()));
  const text = gunzipSync(bytes);
  const flipped = (original, index) => original.map((byte, at) => (at === index ? byte ^ 0x81 : byte));
  const damaged = [gzipSync(`${text}more`)];
  for (let at = bytes.length - 1; at >= 10; at -= 7) damaged.push(bytes.subarray(0, at), flipped(bytes, at));
  for (let at = text.length - 1; at >= 0; at -= 13)
    damaged.push(gzipSync(text.subarray(0, at)), gzipSync(flipped(text, at)));
  for (const copy of damaged) await expect(checkBackup(fileOf(copy, folder), options)).rejects.toThrow(BackupFileError);
  for (const other of ['', 'reference,weight\n', gzipSync('reference,weight,volume\n')])
    await expect(checkBackup(fileOf(other, folder), options)).rejects.toThrow(/not a Loadwright backup|cut short/);
  await expect(checkBackup(join(folder, 'missing'), options)).rejects.toThrow('There is no file');
});

test('a restore that fails at any stage changes nothing', async () => {
  const file = await backupOf(await filledDatabase());
  const text = gunzipSync(readFileSync(file)).toString();
  const body = text.replace(/sha256 \w+\n$/, '');
  const target = await databaseWith();
  const failures = [
    [file, release(), /newer release \(1\.0\.0\), with migration 1_step/],
    [file, release(`${FIRST} -- edited`), 'another migration 1_step'],
    [fileOf(sealed(body.replace('backup 1', 'backup 2'))), release(FIRST), 'newer release, in format 2'],
    [fileOf(gzipSync(text.replace('of the source', 'of the sauce'))), release(FIRST), 'is damaged'],
    [fileOf(gzipSync(text.slice(0, text.indexOf('DRUM')))), release(FIRST), 'cut short'],
    [fileOf(sealed(body.replace('2\t2\tDRUM', '2\t99\tDRUM'))), release(FIRST), 'violates foreign key'],
    [fileOf(sealed(body.replace('DRUM', 'CRATE'))), release(FIRST), 'invalid input value'],
    [file, release(FIRST, 'SELECT 1 / 0'), 'division by zero'],
  ];
  for (const [backup, options, reason] of failures) {
    await expect(restore(target, backup, options)).rejects.toThrow(reason);
    expect((await target.query(`SELECT FROM pg_tables WHERE schemaname = 'public'`)).rowCount).toBe(0);
  }
});

test('format 1, written out as it is documented, keeps opening, wherever its chunks end', async () => {
  const migration = 'CREATE TABLE empty (id int); CREATE TABLE notes (id serial, text text)';
  const header = {
    release: '0.1.0',
    createdAt: '2027-01-11T08:00:00.000Z',
    migrations: [{ name: '1_step', checksum: sha256(migration) }],
    tables: [
      { name: 'empty', columns: ['id'] },
      { name: 'notes', columns: ['id', 'text'] },
    ],
    sequences: [{ name: 'notes_id_seq', value: '2' }],
  };
  const text = `loadwright-backup 1\n${JSON.stringify(header)}\n\\.\n1\ttwo\\nlines\n2\t\\N\n\\.\n`;
  const [target, folder, options] = [await databaseWith(), scratch(), release(migration)];
  await restore(target, fileOf(sealed(text), folder), options);
  expect(await everyRow(target)).toEqual({ empty: [], notes: ['(1,"two\nlines")', '(2,)'] });
  for (let overhang = 0; overhang <= 5; overhang++) {
    const padded = text.replace('two', 'two'.padEnd(3 + 256 * 1024 - text.length + overhang));
    expect(await checkBackup(fileOf(sealed(padded), folder), options)).toEqual(header);
  }
});
