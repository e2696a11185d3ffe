import { afterAll, afterEach, expect, test, vi } from 'vitest';
import { PASSWORD } from '../../../test-support/client.ts';
import { relayedDatabase } from '../../../test-support/database-relay.ts';
import { seedTeam } from '../../../test-support/seed-team.ts';
import { testServer } from '../../../test-support/test-server.ts';

const database = await relayedDatabase();
const server = await testServer({ worker: false, database });
const { admin, teamId } = await seedTeam(server);
const ready = async () => (await fetch(`${server.url}/readyz`)).status;
afterEach(async () => {
  await database.resume();
  await vi.waitUntil(async () => (await ready()) === 200, 30_000);
});
afterAll(server.close);

async function expectUnavailable(response) {
  expect([response.status, response.headers.get('retry-after')]).toEqual([503, '2']);
  expect(response.headers.getSetCookie()).toEqual([]);
  const { data, errors } = await response.json();
  expect(data).toBeUndefined();
  expect(errors).toMatchObject([
    { message: expect.stringMatching(/^The database does not answer/), extensions: { code: 'UNAVAILABLE' } },
  ]);
  expect(server.logged).toEqual([]);
}

test('while the database is away every route says so, and afterwards the same session works', async () => {
  const { token } = await admin.mutate('apiTokenCreate', { teamId, name: 'Script', role: 'VIEWER' }, 'token');
  const viewer = { query: '{ viewer { email } }' };
  const headers = { cookie: admin.cookie };
  database.stop();
  for (const ask of [
    () => admin.post('/graphql', viewer),
    () => server.stranger().post('/graphql', viewer, { authorization: `Bearer ${token}` }),
    () => server.stranger().post('/graphql', { query: '{ signUpRequirement }' }),
    () => server.stranger().post('/api/auth/sign-in/email', { email: admin.email, password: PASSWORD }),
    () => server.stranger().post('/api/auth/sign-up/email', { name: 'N', email: 'n@example.com', password: PASSWORD }),
    () => admin.post('/api/auth/sign-out', {}),
    () => fetch(`${server.url}/api/auth/get-session`, { headers }),
    () => fetch(`${server.url}/downloads/teams/${teamId}/shipments.csv`, { headers }),
  ])
    await expectUnavailable(await ask());
  expect(await admin.subscribe(`subscription { teamUpdated(teamId: "${teamId}") { id } }`).outcome).toBe('UNAVAILABLE');
  expect([await ready(), (await fetch(`${server.url}/healthz`)).status]).toEqual([503, 200]);

  await database.resume();
  expect(await admin.query(viewer.query)).toEqual({ viewer: { email: admin.email } });
});

test.each([
  ['shuts down', (pid) => database.direct.pool.query('SELECT pg_terminate_backend($1)', [pid])],
  ['vanishes', () => database.stop()],
])('a change under way when the database %s is told so', async (name, interrupt) => {
  const holder = await database.direct.pool.connect();
  await holder.query('BEGIN; SELECT FROM teams FOR UPDATE');
  const query = `mutation { teamUpdate(input: { teamId: "${teamId}", name: "${name}" }) { userErrors { code } } }`;
  const answer = admin.post('/graphql', { query });
  const waiting = "SELECT pid FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'";
  const { pid } = await vi.waitUntil(async () => (await database.direct.pool.query(waiting)).rows[0], 30_000);
  await interrupt(pid);
  await expectUnavailable(await answer.finally(() => holder.release(true)));
});

test('a database that hangs is not ready', async () => {
  database.hang();
  expect(await ready()).toBe(503);
});
