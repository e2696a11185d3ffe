import { afterAll, expect, test } from 'vitest';
import { seedTeam, slowPlan } from '../../test-support/seed-team.ts';
import { testServer } from '../../test-support/test-server.ts';

const server = await testServer();
afterAll(server.close);

const RUN =
  'subscription ($id: ID!) { runUpdated(runId: $id) { state progress { objective bound } version { number } } }';
const TEAM = 'subscription ($id: ID!) { teamUpdated(teamId: $id) { name } }';

const rename = ({ admin, teamId }, name) => admin.mutate('teamUpdate', { teamId, name });

async function watching(person, { teamId }, options = {}) {
  const subscription = person.subscribe(TEAM, { id: teamId }, options);
  await subscription.until(Boolean);
  return subscription;
}

test('a run’s progress arrives live, and the subscription completes with its version', async () => {
  const team = await seedTeam(server);
  const { admin } = team;
  const { run } = await admin.mutate(
    'runStart',
    { planId: await slowPlan(team), timeLimitSeconds: 3000 },
    'run { id }',
  );
  const live = admin.subscribe(RUN, { id: run.id });
  const { progress } = await live.until((seen) => seen.state === 'RUNNING' && seen.progress.at(-1)?.objective);
  expect(progress.at(-1).bound).toBeGreaterThan(progress.at(-1).objective);
  await admin.mutate('runStop', { runId: run.id });
  expect(await live.outcome).toBe('complete');
  expect(live.seen.at(-1)).toMatchObject({ state: 'SUCCEEDED', version: { number: 1 } });

  const late = admin.subscribe(RUN, { id: run.id });
  expect([await late.outcome, late.seen]).toEqual(['complete', [live.seen.at(-1)]]);
});

test('removal ends an open subscription at once, even one that is about something else', async () => {
  const team = await seedTeam(server);
  const { admin, teamId } = team;
  const leaver = await team.join('VIEWER');
  const { run } = await admin.mutate(
    'runStart',
    { planId: await slowPlan(team), timeLimitSeconds: 3000 },
    'run { id }',
  );
  const [ofTeam, ofRun] = [await watching(leaver, team), leaver.subscribe(RUN, { id: run.id })];
  await ofRun.until(Boolean);
  const { members } = await admin.read(teamId, 'members { id }');
  await admin.mutate('memberRemove', { memberId: members[1].id });
  await rename(team, 'Secret');
  expect([await ofTeam.outcome, await ofRun.outcome]).toEqual(['FORBIDDEN', 'FORBIDDEN']);
  expect(ofTeam.seen).not.toContainEqual({ name: 'Secret' });
  await admin.mutate('runCancel', { runId: run.id });
});

test('nothing more is sent after a sign-out', async () => {
  const team = await seedTeam(server);
  const person = await team.join('VIEWER');
  const live = await watching(person, team);
  await person.auth('sign-out', {});
  await rename(team, 'Secret');
  expect(await live.outcome).toBe(4403);
  expect(live.seen).not.toContainEqual({ name: 'Secret' });
});

test('a token subscribes until it is revoked', async () => {
  const team = await seedTeam(server);
  const input = { teamId: team.teamId, name: 'Board', role: 'VIEWER' };
  const { token, apiToken } = await team.admin.mutate('apiTokenCreate', input, 'token apiToken { id }');
  const options = { connectionParams: { authorization: `Bearer ${token}` } };
  const live = await watching(server.stranger(), team, options);
  await team.admin.mutate('apiTokenRevoke', { apiTokenId: apiToken.id });
  expect(await live.outcome).toBe('FORBIDDEN');
  expect(await server.stranger().subscribe(TEAM, { id: team.teamId }, options).outcome).toBe('FORBIDDEN');
});

test('another site’s page cannot subscribe with a visitor’s cookie', async () => {
  const { admin, teamId } = await seedTeam(server);
  const foreign = admin.subscribe(TEAM, { id: teamId }, { headers: { origin: 'https://elsewhere.example' } });
  expect([await foreign.outcome, foreign.seen]).toEqual(['Unexpected server response: 403', []]);
});

test('a bad operation is explained', async () => {
  const { admin } = await seedTeam(server);
  expect(await admin.subscribe('subscription {').outcome).toMatch(/^Syntax Error/);
  expect(await admin.subscribe('subscription { nothing }').outcome).toMatch(/^Cannot query field/);
  expect(server.logged).toEqual([]);
});

test('a subscriber catches up after the database connection broke', async () => {
  const team = await seedTeam(server);
  const live = await watching(team.admin, team);
  const { rowCount } = await server.pool.query(
    `SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = current_database() AND query = 'LISTEN "loadwright"'`,
  );
  expect(rowCount).toBe(1);
  for (const name of ['Meanwhile', 'Afterwards']) {
    await rename(team, name);
    await live.until((seen) => seen.name === name);
  }
});
