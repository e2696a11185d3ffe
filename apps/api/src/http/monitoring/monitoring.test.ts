import { afterAll, expect, onTestFinished, test, vi } from 'vitest';
import { PASSWORD } from '../../../test-support/client.ts';
import { relayedDatabase } from '../../../test-support/database-relay.ts';
import { seedTeam } from '../../../test-support/seed-team.ts';
import { testServer } from '../../../test-support/test-server.ts';

const metricsToken = 'the-token-for-metrics';
const database = await relayedDatabase();
const server = await testServer({ worker: false, database, logLevel: 'debug', settings: { metricsToken } });
afterAll(server.close);
const team = await seedTeam(server);
const { admin, teamId } = team;

const entries = () => server.logged.map((line) => JSON.parse(line));
const requestLine = (wanted) =>
  vi.waitUntil(() => entries().find((entry) => entry.msg === 'Request' && wanted(entry)), 30_000);
const lineOf = ({ headers }) => requestLine(({ requestId }) => requestId === headers.get('x-request-id'));
const scrape = (authorization = `Bearer ${metricsToken}`) =>
  fetch(`${server.url}/metrics`, { headers: { authorization } });
async function series() {
  const lines = (await (await scrape()).text()).split('\n').filter((line) => /^\w/.test(line));
  return Object.fromEntries(lines.map((line) => line.split(/ (?=\S+$)/)).map(([name, value]) => [name, Number(value)]));
}

test('a request has one line, under the id that it brought if that is well formed', async () => {
  const body = { query: 'query Mine { teams { id } }' };
  expect(await lineOf(await admin.post('/graphql', body, { 'x-request-id': 'edge-7' }))).toMatchObject({
    level: 30,
    requestId: 'edge-7',
    method: 'POST',
    path: '/graphql',
    operation: 'Mine',
    field: 'Query.teams',
    status: 200,
    durationMs: expect.any(Number),
    userId: expect.any(String),
  });
  expect(entries().filter(({ requestId }) => requestId === 'edge-7')).toHaveLength(1);
  for (const id of ['two words', 'x'.repeat(129)])
    expect((await lineOf(await admin.post('/graphql', body, { 'x-request-id': id }))).requestId).toMatch(
      /^[\da-f-]{36}$/,
    );
  await admin.subscribe(`subscription Watch { teamUpdated(teamId: "${teamId}") { id } }`).until(Boolean);
  expect(await requestLine(({ operation }) => operation === 'Watch')).toMatchObject({ method: 'WS' });
});

test.each(['/healthz', '/readyz', '/metrics', '/plans'])('%s is logged only for debugging', async (path) => {
  expect(await lineOf(await fetch(server.url + path))).toMatchObject({ level: 20, path });
});

test('a fault shows its caller only an id, which leads to the cause, and no secret is logged', async () => {
  const { token } = await admin.mutate('apiTokenCreate', { teamId, name: 'Script', role: 'PLANNER' }, 'token');
  await server.stranger().auth('sign-in/email', { email: admin.email, password: `not ${PASSWORD}` });
  await server.stranger().post('/api/auth/sign-in/email', `{"password":"${PASSWORD}"`);
  await fetch(`${server.url}/join?token=confidential`);
  await fetch(`${server.url}/api/auth/callback/oidc?code=confidential`, { redirect: 'manual' });
  await server.pool.query(`ALTER TABLE vehicles ADD CONSTRAINT broken CHECK (false); ALTER TABLE batches RENAME TO b;
    ALTER TABLE accounts RENAME TO a`);
  onTestFinished(() =>
    server.pool.query(
      'ALTER TABLE vehicles DROP CONSTRAINT broken; ALTER TABLE b RENAME TO batches; ALTER TABLE a RENAME TO accounts',
    ),
  );
  const query = 'mutation ($input: VehicleCreateInput!) { vehicleCreate(input: $input) { vehicle { id } } }';
  const variables = { input: { teamId, name: 'confidential', maxWeightKg: 1, maxVolumeM3: 1 } };
  for (const response of [
    await server.stranger().post('/graphql', { query, variables }, { authorization: `Bearer ${token}` }),
    await admin.post('/graphql', { query: '{ teams { batches { totalCount } } }' }),
    await admin.post('/api/auth/sign-in/email', { email: admin.email, password: PASSWORD }),
  ]) {
    const requestId = response.headers.get('x-request-id');
    const [{ message, extensions }] = (await response.json()).errors;
    expect(message).toBe(
      `Something went wrong on the server. Try again; its log has the cause, under request ${requestId}.`,
    );
    expect(extensions).toEqual({ code: 'INTERNAL_SERVER_ERROR', requestId });
    expect(await lineOf(response)).toMatchObject({ errorCode: 'INTERNAL_SERVER_ERROR' });
    expect(entries().filter((entry) => entry.err && entry.requestId === requestId)).toMatchObject([
      { err: { message: expect.stringMatching(/broken|does not exist/), stack: expect.stringContaining(' at ') } },
    ]);
  }
  expect(await admin.subscribe(query, variables).outcome).toBe('INTERNAL_SERVER_ERROR');
  for (const secret of [PASSWORD, token, admin.cookie.split('=')[1].slice(0, 20), metricsToken, 'confidential'])
    expect(server.logged.join()).not.toContain(secret);
});

test('metrics take their token, and are off without one', async () => {
  for (const authorization of ['', 'Bearer ', `Bearer ${metricsToken}x`, metricsToken])
    expect((await scrape(authorization)).status).toBe(401);
  const plain = await testServer({ worker: false, database: { ...database, close() {} } });
  onTestFinished(plain.close);
  expect((await fetch(`${plain.url}/metrics`, { headers: { authorization: 'Bearer undefined' } })).status).toBe(404);
});

test('requests are counted under names that a client cannot make up', async () => {
  await admin.query('query Invented { invented: vehiclePresets { name } }');
  await admin.request('{ invented }');
  await lineOf(await fetch(`${server.url}/invented`));
  const found = await series();
  expect(found).toMatchObject({
    'loadwright_requests_total{route="graphql",field="Query.vehiclePresets",status="200",error=""}': 1,
    'loadwright_requests_total{route="graphql",field="",status="400",error="GRAPHQL_VALIDATION_FAILED"}': 1,
    'loadwright_request_duration_seconds_count{route="graphql",field="Query.vehiclePresets"}': 1,
  });
  expect(found.process_resident_memory_bytes).toBeGreaterThan(1e7);
  expect(Object.keys(found).join()).not.toMatch(/invented/i);
});

test('the queue and solve times come from the database, and are left out while it is away', async () => {
  await team.ship({});
  await team.vehicle();
  const { run } = await admin.mutate('runStart', { planId: await team.plan() }, 'run { id }');
  await server.pool.query("UPDATE runs SET created_at = created_at - interval '90 seconds'");
  const waiting = await series();
  expect(waiting).toMatchObject({ 'loadwright_runs{state="queued"}': 1, 'loadwright_runs{state="running"}': 0 });
  expect(waiting.loadwright_oldest_queued_run_age_seconds).toBeGreaterThanOrEqual(90);

  const worker = await server.addWorker();
  await admin.ended(run.id).finally(worker.stop);
  const solved = await series();
  expect(solved).toMatchObject({
    'loadwright_runs{state="queued"}': 0,
    loadwright_oldest_queued_run_age_seconds: 0,
    'loadwright_recent_runs{state="succeeded"}': 1,
    'loadwright_recent_solve_seconds{statistic="max"}': (await server.db.run.findFirst()).elapsedMs / 1000,
  });
  expect(solved['loadwright_recent_wait_seconds{statistic="median"}']).toBeGreaterThanOrEqual(90);

  database.stop();
  const blind = await series();
  expect([blind.loadwright_database_up, blind['loadwright_runs{state="queued"}']]).toEqual([0, undefined]);
});
