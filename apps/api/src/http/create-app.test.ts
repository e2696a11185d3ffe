import { afterAll, expect, test } from 'vitest';
import { seedTeam } from '../../test-support/seed-team.ts';
import { testServer } from '../../test-support/test-server.ts';

const server = await testServer({ worker: false });
afterAll(server.close);

test.each([
  ['/healthz', 200, 'application/json'],
  ['/readyz', 200, 'application/json'],
  ['/', 200, 'text/html'],
  ['/plans?search=x', 200, 'text/html'],
  ['/plans/', 200, 'text/html'],
  ['/graphiql', 200, 'text/html'],
  ['/no-such-page', 404, 'text/html'],
  ['/%ff', 400, 'application/json'],
])('GET %s answers %i', async (path, status, type) => {
  const response = await fetch(server.url + path);
  expect([response.status, response.headers.get('content-type')?.split(';')[0]]).toEqual([status, type]);
});

test.each([
  ['/graphql', '{"query":', 400, /not valid JSON/],
  ['/api/auth/sign-in/email', JSON.stringify({ email: 'x'.repeat(70_000) }), 413, /limit of 65,536 bytes/],
])('a bad body for %s is explained', async (path, body, status, message) => {
  const response = await server.stranger().post(path, body);
  expect(response.status).toBe(status);
  expect((await response.json()).errors[0].message).toMatch(message);
});

test('a subscription over HTTP is the caller’s mistake', async () => {
  const { errors } = await server.stranger().request('subscription { teamUpdated(teamId: "x") { id } }');
  expect([errors[0].extensions.code, server.logged]).toEqual(['BAD_REQUEST', []]);
});

test('a null where a directive needs a value is the caller’s mistake', async () => {
  const query = 'query ($hide: Boolean = true) { teams @skip(if: $hide) { id } }';
  const { errors } = await server.stranger().request(query, { hide: null });
  expect([errors[0].extensions.code, server.logged]).toEqual(['BAD_REQUEST', []]);
});

test('a fault of ours is logged, and its SQL stays out of the answer', async () => {
  const { admin } = await seedTeam(server);
  await server.pool.query('ALTER TABLE vehicles RENAME TO mislaid');
  const { errors } = await admin.request('{ teams { vehicles { totalCount } } }');
  expect(errors).toHaveLength(1);
  expect(errors[0].message).toMatch(/^Something went wrong on the server/);
  expect(errors[0].extensions).toEqual({ code: 'INTERNAL_SERVER_ERROR', requestId: expect.any(String) });
  expect(server.logged.join()).toMatch(/vehicles.*does not exist/);
});

test.each(['{ viewer { id } }', '{ nonsense }'])('no cache may keep the answer to %s', async (query) => {
  const response = await server.stranger().post('/graphql', { query });
  expect(response.headers.get('cache-control')).toBe('no-store');
});
