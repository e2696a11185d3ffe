import { createClient } from 'graphql-ws';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import WebSocket from 'ws';
import { Script, scriptOf } from '../../../test-support/script.ts';
import { seedTeam } from '../../../test-support/seed-team.ts';
import { testServer } from '../../../test-support/test-server.ts';

const server = await testServer();
afterAll(server.close);

const FORBIDDEN = [{ code: 'FORBIDDEN' }];
const van = (teamId) => ({ teamId, name: 'Van', maxWeightKg: 1, maxVolumeM3: 1 });

async function answerTo(client, headers = {}) {
  const response = await client.post('/graphql', { query: '{ viewer { id } }' }, headers);
  return `${response.status} ${(await response.json()).errors?.[0].message ?? ''}`;
}

test('it is stored hashed, acts as its owner, and shows in the log and by its last use', async () => {
  const { admin, teamId } = await seedTeam(server);
  const script = await scriptOf(admin, teamId, 'PLANNER', { expiresInDays: 30 });
  const before = await admin.read(script.id, 'state lastUsedAt createdAt expiresAt');
  expect(before).toMatchObject({ state: 'ACTIVE', lastUsedAt: null });
  expect((Date.parse(before.expiresAt) - Date.parse(before.createdAt)) / 86_400_000).toBeCloseTo(30);
  await script.mutate('vehicleCreate', van(teamId));
  expect(await admin.read(script.id, 'lastUsedAt')).toEqual({ lastUsedAt: expect.any(String) });
  expect(
    (await admin.read(teamId, 'auditEvents(first: 2) { nodes { action apiTokenName actor { email } } }')).auditEvents
      .nodes,
  ).toEqual([
    { action: 'vehicle.created', apiTokenName: 'Nightly', actor: { email: admin.email } },
    { action: 'token.created', apiTokenName: null, actor: { email: admin.email } },
  ]);
  const stored = JSON.stringify([await server.db.apiToken.findMany(), await server.db.auditEvent.findMany()]);
  expect(stored).not.toContain(script.token.slice(3));
});

test('it reads and changes nothing of its owner’s other teams', async () => {
  const { admin, teamId } = await seedTeam(server);
  const other = await seedTeam(server, admin);
  const script = await scriptOf(admin, teamId, 'ADMIN');
  await other.join('VIEWER');
  const ids = [other.teamId, ...(await other.ship({})), await other.vehicle(), await other.plan()];
  const versionId = await other.draft(ids[3]);
  const { invitation } = await admin.mutate(
    'invitationCreate',
    { teamId: other.teamId, email: 'a@example.com', role: 'VIEWER' },
    'invitation { id }',
  );
  const { members, batches } = await admin.read(other.teamId, 'members { id user { id } } batches { nodes { id } }');
  const { loads, run } = await admin.read(versionId, 'loads { id } run { id }');
  const otherScript = await scriptOf(admin, other.teamId, 'VIEWER');
  ids.push(
    versionId,
    invitation.id,
    members[0].id,
    members[1].user.id,
    batches.nodes[0].id,
    loads[0].id,
    run.id,
    otherScript.id,
  );
  for (const id of ids) expect([await admin.read(id, 'id'), await script.read(id, 'id')]).toEqual([{ id }, null]);

  expect(await script.query('{ teams { id } viewer { email } viewerSignInMethods }')).toEqual({
    teams: [{ id: teamId }],
    viewer: { email: admin.email },
    viewerSignInMethods: [],
  });
  expect(await script.refusal('vehicleCreate', van(other.teamId))).toMatchObject([{ code: 'NOT_FOUND' }]);
  expect(await script.refusal('apiTokenRevoke', { apiTokenId: otherScript.id })).toMatchObject([{ code: 'NOT_FOUND' }]);
});

test('it has the lower of its role and its owner’s present one', async () => {
  const { admin, teamId, join } = await seedTeam(server);
  await admin.mutate('invitationCreate', { teamId, email: 'a@example.com', role: 'VIEWER' });
  const reader = await scriptOf(admin, teamId, 'VIEWER');
  expect(await reader.read(teamId, 'viewerRole pendingInvitations { id }')).toEqual({
    viewerRole: 'VIEWER',
    pendingInvitations: [],
  });
  expect(await reader.refusal('vehicleCreate', van(teamId))).toMatchObject([
    { message: 'This takes the planner role, and this token acts as viewer.' },
  ]);

  const planner = await join('PLANNER');
  expect(await planner.refusal('apiTokenCreate', { teamId, name: 'Up', role: 'APPROVER' })).toMatchObject(FORBIDDEN);
  const script = await scriptOf(planner, teamId, 'PLANNER');
  const memberId = (await admin.read(teamId, 'members { id }')).members[1].id;
  await admin.mutate('memberUpdate', { memberId, role: 'VIEWER' });
  expect(await script.refusal('vehicleCreate', van(teamId))).toMatchObject(FORBIDDEN);
  await admin.mutate('memberUpdate', { memberId, role: 'ADMIN' });
  expect(await script.read(teamId, 'viewerRole')).toEqual({ viewerRole: 'PLANNER' });
});

test('it cannot make tokens or teams, join or leave one, or change the account', async () => {
  const { admin, teamId, join } = await seedTeam(server);
  await join('ADMIN');
  const script = await scriptOf(admin, teamId, 'ADMIN');
  const other = await seedTeam(server);
  const { token } = await other.admin.mutate(
    'invitationCreate',
    { teamId: other.teamId, email: admin.email, role: 'VIEWER' },
    'token',
  );
  for (const [name, input] of [
    ['apiTokenCreate', { teamId, name: 'Child', role: 'VIEWER' }],
    ['teamCreate', { name: 'Mine' }],
    ['invitationAccept', { token }],
    ['teamLeave', { teamId }],
  ])
    expect(await script.refusal(name, input)).toMatchObject([
      { code: 'FORBIDDEN', message: expect.stringMatching(/^An API token cannot/) },
    ]);
  expect(await script.auth('update-user', { name: 'Other' })).toMatchObject({ status: 401 });
});

test('its approval is its owner’s: not of their own version, and not a second one', async () => {
  const team = await seedTeam(server);
  const { admin, teamId } = team;
  const [first, second] = [await team.join('APPROVER'), await team.join('APPROVER')];
  await admin.mutate('teamUpdate', { teamId, requiredApprovals: 2 });
  await team.ship({});
  await team.vehicle();
  const author = await scriptOf(admin, teamId, 'APPROVER');
  const versionId = (await author.solve(await team.plan())).version.id;
  await author.mutate('planVersionSubmit', { versionId });
  for (const self of [admin, author, await scriptOf(admin, teamId, 'ADMIN')])
    expect(await self.refusal('planVersionApprove', { versionId })).toMatchObject(FORBIDDEN);
  expect(await (await scriptOf(first, teamId, 'PLANNER')).refusal('planVersionApprove', { versionId })).toMatchObject(
    FORBIDDEN,
  );

  const onePerson = [first, await scriptOf(first, teamId, 'APPROVER'), await scriptOf(first, teamId, 'APPROVER')];
  const race = await Promise.all(onePerson.map((client) => client.refusal('planVersionApprove', { versionId })));
  expect(race.map((errors) => errors[0]?.code).sort()).toEqual(['CONFLICT', 'CONFLICT', undefined]);
  expect(await team.stateOf(versionId)).toBe('SUBMITTED');
  await (await scriptOf(second, teamId, 'APPROVER')).mutate('planVersionApprove', { versionId });
  expect(await team.stateOf(versionId)).toBe('APPROVED');
});

test('its owner, an admin and the token itself see and revoke it, and nobody else', async () => {
  const { admin, teamId, join } = await seedTeam(server);
  const [owner, colleague] = [await join('PLANNER'), await join('APPROVER')];
  const scripts = [];
  for (const name of ['a', 'b', 'c']) scripts.push(await scriptOf(owner, teamId, 'PLANNER', { name }));
  const seen = async (client) =>
    (await client.read(teamId, 'apiTokens { name }')).apiTokens.map(({ name }) => name).join('');
  expect(await Promise.all([admin, owner, colleague, scripts[0]].map(seen))).toEqual(['cba', 'cba', '', 'a']);
  for (const client of [colleague, scripts[1], server.stranger()]) {
    expect(await client.read(scripts[0].id, 'id')).toBeNull();
    expect(await client.refusal('apiTokenRevoke', { apiTokenId: scripts[0].id })).toMatchObject(FORBIDDEN);
  }
  for (const [index, client] of [owner, admin, scripts[2]].entries()) {
    const { apiToken } = await client.mutate('apiTokenRevoke', { apiTokenId: scripts[index].id }, 'apiToken { state }');
    expect(apiToken.state).toBe('REVOKED');
    expect(await answerTo(scripts[index])).toMatch(/^401 This API token was revoked/);
  }
  expect(await seen(admin)).toBe('');
  expect(await owner.refusal('apiTokenRevoke', { apiTokenId: scripts[0].id })).toMatchObject([{ code: 'CONFLICT' }]);
});

test('a token that does not work is a 401 that says why, while a proxy’s own credentials pass', async () => {
  const { admin, teamId } = await seedTeam(server);
  const script = await scriptOf(admin, teamId, 'VIEWER', { expiresInDays: 1 });
  expect(await answerTo(script, { authorization: `bearer  ${script.token}` })).toBe('200 ');
  expect(await answerTo(new Script(server.url, script.token.slice(0, -1)))).toMatch(/^401 There is no such API token/);
  for (const authorization of ['Bearer', 'Bearer undefined', script.token, `Token ${script.token}`])
    expect(await answerTo(server.stranger(), { authorization })).toMatch(/^401 This is not an API token/);
  await server.db.apiToken.update({ where: { id: script.id.slice(9) }, data: { expiresAt: new Date(0) } });
  expect(await answerTo(script)).toMatch(/^401 This API token has expired/);
  expect(await answerTo(admin, script.headers)).toMatch(/^401 /);
  for (const authorization of ['Basic YTpi', 'Bearer of-a-proxy'])
    expect(await answerTo(admin, { authorization })).toBe('200 ');
  expect(await answerTo(server.stranger(), { authorization: 'Basic YTpi' })).toBe('200 ');
  expect(server.logged).toEqual([]);
});

test('its subscription hears nothing of another team, and ends when it is revoked', async () => {
  const { admin, teamId } = await seedTeam(server);
  const other = await seedTeam(server, admin);
  const script = await scriptOf(admin, teamId, 'VIEWER');
  const url = `${server.url.replace('http', 'ws')}/graphql`;
  const socket = createClient({ url, webSocketImpl: WebSocket, connectionParams: script.headers, retryAttempts: 0 });
  onTestFinished(() => socket.dispose());
  const watch = (id) => socket.iterate({ query: `subscription { teamUpdated(teamId: "${id}") { __typename } }` });
  const hearsData = (updates) =>
    updates.next().then(
      ({ value }) => Boolean(value?.data?.teamUpdated),
      () => false,
    );

  const own = watch(teamId);
  expect([await hearsData(own), await hearsData(watch(other.teamId))]).toEqual([true, false]);
  await admin.mutate('apiTokenRevoke', { apiTokenId: script.id });
  expect(await hearsData(own)).toBe(false);
});

test('a bad name or lifetime names its field', async () => {
  const { admin, teamId } = await seedTeam(server);
  expect(await admin.refusal('apiTokenCreate', { teamId, name: ' ', role: 'VIEWER', expiresInDays: 0 })).toMatchObject([
    { field: ['input', 'name'] },
    { field: ['input', 'expiresInDays'] },
  ]);
});

test('the invitations that it made go when it is revoked', async () => {
  const { admin, teamId } = await seedTeam(server);
  const script = await scriptOf(admin, teamId, 'ADMIN');
  for (const [inviter, email] of [
    [script, 'by-token@example.com'],
    [admin, 'in-person@example.com'],
  ])
    await inviter.mutate('invitationCreate', { teamId, email, role: 'ADMIN' });
  await admin.mutate('apiTokenRevoke', { apiTokenId: script.id });
  expect(await admin.read(teamId, 'pendingInvitations { email }')).toEqual({
    pendingInvitations: [{ email: 'in-person@example.com' }],
  });
});
