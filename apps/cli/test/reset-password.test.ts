import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { testDatabase } from '../../../packages/db/test-support/test-database.ts';
import { Client, PASSWORD } from '../../api/test-support/client.ts';
import { spawnCommand } from '../test-support/command-process.ts';
import { scratchFolder, startPlatform } from '../test-support/running-command.ts';

async function reset(args, { input = '', env = {} } = {}) {
  const command = spawnCommand(['reset-password', ...args], env);
  command.input.on('error', () => {}).end(input);
  const outcome = await command.ended;
  return { ...outcome, password: outcome.stdout.match(/Password: (\S+)/)?.[1] };
}

const works = async (url, email, password) =>
  (await new Client(url).auth('sign-in/email', { email, password })).status === 200;

test('on the embedded database, while the server runs and while it does not', { timeout: 200_000 }, async () => {
  const folder = scratchFolder();
  const data = ['--data-dir', folder];
  const platform = await startPlatform([...data, '--no-worker'], { LOADWRIGHT_LOG_LEVEL: 'debug' });
  const person = new Client(platform.url);
  const { email } = person;
  await person.signUp();
  expect(await reset(['nobody@example.com', ...data])).toMatchObject({
    code: 2,
    stderr: 'No account has the address "nobody@example.com".\n',
  });
  const first = await reset([email, ...data]);
  expect(first).toMatchObject({ code: 0, stderr: '' });
  expect(await person.query('{ viewer { id } }')).toEqual({ viewer: null });
  expect([await works(platform.url, email, PASSWORD), await works(platform.url, email, first.password)]).toEqual([
    false,
    true,
  ]);
  const { stderr } = await platform.stop();
  expect(stderr + readFileSync(join(folder, 'postgres.log'), 'utf8')).not.toContain(first.password);

  const second = await reset([email, '--password-stdin', ...data], { input: ' chosen by me\n' });
  expect(second).toMatchObject({ code: 0, stdout: `${email} has a new password, and is signed out everywhere.\n` });
  expect(existsSync(join(folder, 'postgres', 'postmaster.pid'))).toBe(false);
  const { url } = await startPlatform([...data, '--no-worker']);
  expect(await works(url, email, ' chosen by me')).toBe(true);
});

test('on the database in DATABASE_URL, with a password that is long enough', async () => {
  const database = await testDatabase();
  onTestFinished(database.close);
  const env = { DATABASE_URL: database.url };
  const { url } = await startPlatform(['--no-worker'], env);
  const person = new Client(url);
  await person.signUp();
  for (const input of ['', 'short\n', 'more than\none line\n'])
    expect(await reset([person.email, '--password-stdin'], { input, env })).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/^The password must/),
    });
  expect(await works(url, person.email, PASSWORD)).toBe(true);
  expect(await works(url, person.email, (await reset([person.email], { env })).password)).toBe(true);
});

test('where there is no data, it says so and makes none', async () => {
  const folder = join(scratchFolder(), 'mistyped');
  expect(await reset(['a@example.com', '--data-dir', folder])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('has no Loadwright data'),
  });
  expect(existsSync(folder)).toBe(false);
  const empty = await testDatabase({ empty: true });
  onTestFinished(empty.close);
  expect(await reset(['a@example.com'], { env: { DATABASE_URL: empty.url } })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('has no data'),
  });
  expect((await empty.pool.query("SELECT FROM pg_tables WHERE schemaname = 'public'")).rowCount).toBe(0);
});
