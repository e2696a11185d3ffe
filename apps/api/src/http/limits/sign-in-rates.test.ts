import { afterAll, beforeEach, expect, test } from 'vitest';
import { testDatabase } from '../../../../../packages/db/test-support/test-database.ts';
import { PASSWORD } from '../../../test-support/client.ts';
import { testServer } from '../../../test-support/test-server.ts';
import { resetPassword } from '../reset-password.ts';
import { LIMITS } from './limits.ts';
import { authRequestLimiter } from './sign-in-rates.ts';

const database = await testDatabase();
const { pool } = database;
const serverWith = (trustedProxies) =>
  testServer({ worker: false, logLevel: 'warn', database: { ...database, close() {} }, settings: { trustedProxies } });
const servers = await Promise.all([serverWith(1), serverWith(['loopback', '10.0.0.0/8']), serverWith(undefined)]);
const [byHops, byNetwork, direct] = servers;
const { email } = await direct.person();
beforeEach(() => pool.query('DELETE FROM rate_limits'));
afterAll(() => Promise.all(servers.map((server) => server.close())).then(database.close));

/** The addresses are only words in a header: every request goes to loopback. */
const signIn = (server, from, password = PASSWORD, account = email) =>
  server.stranger().auth('sign-in/email', { email: account, password }, { 'x-forwarded-for': from });
/** Hashing is slow, so counts are moved on in the table. */
const setCount = (name, count) =>
  pool.query("UPDATE rate_limits SET count = $2 WHERE starts_with(key, $1 || '|')", [name, count]);
const refusedBy = (limit) => ({ status: 429, errors: [{ extensions: { limit } }] });

test.each([
  ['one hop', byHops, '192.0.2.66, 203.0.113.7', '203.0.113.7'],
  ['a chain of trusted networks', byNetwork, '192.0.2.66, 203.0.113.7, 10.1.1.1', '203.0.113.7'],
  ['a proxy that adds the port', byHops, '203.0.113.7:50123', '203.0.113.7'],
  ['IPv4 in IPv6', byHops, '::ffff:203.0.113.7', '203.0.113.7'],
  ['IPv6', byHops, '2001:db8:1:2:aaaa::1', '2001:0db8:0001:0002:0000:0000:0000:0000'],
  ['no address', byHops, 'unknown', '127.0.0.1'],
  ['no trusted proxy', direct, '203.0.113.7', '127.0.0.1'],
])('with %s, a client cannot choose whom it counts as', async (_, server, forwarded, address) => {
  const headers = {
    'x-forwarded-for': forwarded,
    'x-real-ip': '192.0.2.1',
    'x-loadwright-client-address': '192.0.2.1',
  };
  await fetch(`${server.url}/api/auth/get-session`, { headers });
  expect((await pool.query('SELECT key FROM rate_limits')).rows).toEqual([{ key: `auth|${address}` }]);
  expect(server.logged.join().includes('LOADWRIGHT_TRUSTED_PROXIES')).toBe(server === direct);
});

test('servers share one exact count, which lapses, and other addresses have their own', async () => {
  const ask = (server, from) => fetch(`${server.url}/api/auth/get-session`, { headers: { 'x-forwarded-for': from } });
  await ask(byHops, '203.0.113.7');
  await setCount('auth', LIMITS.authRequests - 5);
  const answers = await Promise.all(Array.from({ length: 12 }, (_, index) => ask(servers[index % 2], '203.0.113.7')));
  const refused = answers.filter(({ status }) => status === 429);
  expect(refused).toHaveLength(7);
  expect(Number(refused[0].headers.get('retry-after'))).toBeGreaterThan(0);
  expect((await refused[0].json()).message).toMatch(/^The limit of 1,200 sign-in requests a minute from one address/);
  expect((await ask(byHops, '203.0.113.8')).status).toBe(200);
  await pool.query('UPDATE rate_limits SET last_request = last_request - 60000');
  expect((await ask(byNetwork, '203.0.113.7')).status).toBe(200);
});

test.each([
  ['sign-in/email', 'sign-in', 'signIns'],
  ['sign-up/email', 'sign-up', 'signUps'],
  ['change-password', 'password', 'passwordChecks'],
])('%s has a limit of its own', async (path, name, limit) => {
  await direct.stranger().auth(path, {});
  await setCount(name, LIMITS[limit]);
  expect(await direct.stranger().auth(path, {})).toMatchObject(refusedBy(limit));
});

test('50 colleagues at one address can each mistype twice and sign in within a minute', async () => {
  expect(await signIn(byHops, '203.0.113.7', 'mistyped', 'colleague@example.com')).toMatchObject({ status: 401 });
  // Whatever that counted against the address alone, 148 more attempts count too.
  const { rowCount } = await pool.query("UPDATE rate_limits SET count = 149 WHERE key ~ '^[a-z-]+\\|203'");
  expect(rowCount).toBe(2);
  expect(await signIn(byHops, '203.0.113.7')).toMatchObject({ status: 200 });
});

test('wrong passwords shut out the guesser, and not the owner', async () => {
  expect(await signIn(byHops, '203.0.113.66', 'a wrong guess')).toMatchObject({ status: 401 });
  await setCount('wrong', LIMITS.wrongPasswords - 1);
  expect(await signIn(byNetwork, '203.0.113.66', 'a wrong guess', email.toUpperCase())).toMatchObject({ status: 401 });
  expect(await signIn(byHops, '203.0.113.66')).toMatchObject(refusedBy('wrongPasswords'));
  expect(await signIn(byHops, '203.0.113.7')).toMatchObject({ status: 200 });
  const anywhere = await pool.query("SELECT count FROM rate_limits WHERE starts_with(key, 'wrong-anywhere|')");
  expect(anywhere.rows).toEqual([{ count: 2 }]);

  await setCount('wrong-anywhere', LIMITS.wrongPasswordsAnywhere);
  expect(await signIn(byHops, '203.0.113.67')).toMatchObject(refusedBy('wrongPasswordsAnywhere'));
  expect(await signIn(byHops, '203.0.113.7')).toMatchObject({ status: 200 });

  await resetPassword(database.db, email, PASSWORD);
  expect(await signIn(byHops, '203.0.113.66')).toMatchObject({ status: 200 });
});

test('a server clears out each count once its own window has passed', async () => {
  const lastRequest = Date.now() - 89 * 24 * 3_600_000;
  await database.db.rateLimit.createMany({
    data: ['sign-in|a', 'wrong-anywhere|a', 'familiar|a'].map((key) => ({ key, count: 1, lastRequest })),
  });
  await authRequestLimiter(database.db)('b');
  const { rows } = await pool.query('SELECT key FROM rate_limits ORDER BY key');
  expect(rows.map(({ key }) => key)).toEqual(['auth|b', 'familiar|a']);
});
