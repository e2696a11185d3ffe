import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { testDatabase } from '../../../packages/db/test-support/test-database.ts';
import { Client } from '../../api/test-support/client.ts';
import { seedTeam } from '../../api/test-support/seed-team.ts';
import { example } from '../test-support/run-command.ts';
import { launch, scratchFolder, startPlatform } from '../test-support/running-command.ts';

async function founded(url) {
  const admin = new Client(url);
  await admin.signUp();
  return seedTeam(undefined, admin);
}

test('the built command solves, also on threads', async () => {
  const { code, stdout, stderr } = await launch(['solve', example('tbj10.json'), '--json', '--threads', '2']).ended;
  expect([code, JSON.parse(stdout).status, stderr]).toEqual([0, 'optimal', '']);
});

test('a wrong flag is bad input, as JSON where that was asked for', async () => {
  const { code, stdout } = await launch(['solve', example('tbj10.json'), '--json', '--fast']).ended;
  expect([code, JSON.parse(stdout)]).toEqual([
    2,
    { errors: [{ path: '', message: expect.stringContaining('--fast') }] },
  ]);
});

test.each([
  [['start', '--port', 'http'], {}, /--port.*from 0 to 65535/],
  [['start'], { DATABASE_URL: 'mysql://db' }, /^DATABASE_URL must look like/],
  [['start'], { LOADWRIGHT_PUBLIC_URL: 'example.com' }, /^LOADWRIGHT_PUBLIC_URL must look like/],
  [['worker'], {}, /^Set DATABASE_URL/],
])('%j with %j is refused in one line', async (args, env, message) => {
  const { code, stderr } = await launch(args, env).ended;
  expect([code, stderr.trim().split('\n')]).toEqual([2, [expect.stringMatching(message)]]);
});

test('a port in use is explained in one line, before anything is made', async () => {
  const squatter = createServer().listen(0, '127.0.0.1');
  onTestFinished(() => void squatter.close());
  await once(squatter, 'listening');
  const { port } = squatter.address();
  const dataDir = scratchFolder();
  expect(await launch(['start', '--port', `${port}`, '--data-dir', dataDir]).ended).toEqual({
    code: 1,
    stdout: '',
    stderr: `Port ${port} is in use. Stop what uses it, or choose another with --port.\n`,
  });
  expect(readdirSync(dataDir)).toEqual([]);
});

test('Postgres ends with the server, by Ctrl-C or by kill -9, and the data stays', async () => {
  const dataDir = scratchFolder();
  const lockFile = join(dataDir, 'postgres', 'postmaster.pid');
  const first = await startPlatform(['--data-dir', dataDir]);
  const { admin, teamId } = await founded(first.url);
  const second = await launch(['start', '--port', '0', '--data-dir', dataDir]).ended;
  expect(second).toMatchObject({ code: 1, stderr: expect.stringMatching(/^Another Loadwright is using/) });
  await first.stop('SIGKILL');
  await vi.waitUntil(() => !existsSync(lockFile), { timeout: 100_000 });

  const next = await startPlatform(['--data-dir', dataDir]);
  admin.url = next.url;
  expect(await admin.read(teamId, 'name')).toEqual({ name: 'Dispatch' });
  const postgres = Number.parseInt(readFileSync(lockFile, 'utf8'), 10);
  expect(await next.stop('SIGINT')).toMatchObject({ code: 0, stderr: '' });
  expect(() => process.kill(postgres, 0)).toThrow(/ESRCH/);
});

test('with DATABASE_URL, a server without a worker and a separate worker share the job', async () => {
  const database = await testDatabase({ empty: true });
  onTestFinished(database.close);
  const env = { DATABASE_URL: database.url };
  const dataDir = scratchFolder();
  const { url } = await startPlatform(['--no-worker', '--data-dir', dataDir], env);
  const { admin, ship, vehicle, plan } = await founded(url);
  await ship({});
  await vehicle();
  const { run } = await admin.mutate('runStart', { planId: await plan() }, 'run { id }');
  expect((await database.db.run.findFirst()).attempt).toBe(0);
  launch(['worker'], env);
  expect(await admin.ended(run.id, 'weightUtilisation')).toMatchObject({ version: { weightUtilisation: 0.1 } });
  expect(readdirSync(dataDir)).toEqual([]);
});

test('a database that refuses the connection is explained, without its password', async () => {
  const database = await testDatabase({ empty: true });
  await database.close();
  const { code, stderr } = await launch(['worker'], { DATABASE_URL: database.url }).ended;
  expect([code, stderr]).toEqual([
    1,
    expect.stringMatching(/^Cannot reach the database in DATABASE_URL: database "\w+" does not exist.\n$/),
  ]);
});

test('behind a public address, the first account needs the token that start prints', async () => {
  const database = await testDatabase();
  onTestFinished(database.close);
  const command = launch(['start', '--port', '0'], {
    DATABASE_URL: database.url,
    LOADWRIGHT_PUBLIC_URL: 'https://loadwright.example.com',
  });
  const token = await command.printed(/first account: (\S+)\n/);
  expect(await database.db.secret.findUnique({ where: { name: 'setup-token' } })).toMatchObject({ value: token });
});
