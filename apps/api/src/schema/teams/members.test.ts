import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, expect, test } from 'vitest';
import { scriptOf } from '../../../test-support/script.ts';
import { seedTeam } from '../../../test-support/seed-team.ts';
import { testServer } from '../../../test-support/test-server.ts';

const server = await testServer({ worker: false });
afterAll(server.close);

async function teamWith(role) {
  const team = await seedTeam(server);
  const other = await team.join(role);
  const [adminId, otherId] = (await team.admin.read(team.teamId, 'members { id }')).members.map(({ id }) => id);
  const invite = async (by, email) =>
    (await by.mutate('invitationCreate', { teamId: team.teamId, email, role: 'ADMIN' }, 'token')).token;
  const admins = () => server.db.member.count({ where: { teamId: team.teamId.slice(5), role: 'ADMIN' } });
  return { ...team, other, adminId, otherId, invite, admins };
}

test('a new role holds at once, and only an admin gives one', async () => {
  const { admin, other, teamId, otherId } = await teamWith('APPROVER');
  const vehicle = { teamId, name: 'Van', maxWeightKg: 1, maxVolumeM3: 1 };
  expect(await other.refusal('memberUpdate', { memberId: otherId, role: 'ADMIN' })).toMatchObject([
    { code: 'FORBIDDEN' },
  ]);
  await other.mutate('vehicleCreate', vehicle);
  await admin.mutate('memberUpdate', { memberId: otherId, role: 'VIEWER' });
  expect(await other.refusal('vehicleCreate', vehicle)).toMatchObject([{ code: 'FORBIDDEN' }]);
});

test('the last admin cannot leave, be removed or be demoted until there is another', async () => {
  const { admin, teamId, adminId, otherId } = await teamWith('APPROVER');
  for (const [name, input] of [
    ['teamLeave', { teamId }],
    ['memberRemove', { memberId: adminId }],
    ['memberUpdate', { memberId: adminId, role: 'APPROVER' }],
  ])
    expect(await admin.refusal(name, input)).toMatchObject([
      { code: 'CONFLICT', message: expect.stringContaining('last admin') },
    ]);
  await admin.mutate('memberUpdate', { memberId: adminId, role: 'ADMIN' });
  await admin.mutate('memberUpdate', { memberId: otherId, role: 'ADMIN' });
  await admin.mutate('teamLeave', { teamId });
  expect(await admin.query('{ teams { id } }')).toEqual({ teams: [] });
});

const MOVES = {
  leave: ({ teamId }) => ['teamLeave', { teamId }],
  'step down': ({ own }) => ['memberUpdate', { memberId: own, role: 'VIEWER' }],
  'remove each other': ({ theirs }) => ['memberRemove', { memberId: theirs }],
  'demote each other': ({ theirs }) => ['memberUpdate', { memberId: theirs, role: 'VIEWER' }],
};

test.each(Object.keys(MOVES))('when two admins %s at once, one stays', async (move) => {
  const { admin, other, teamId, adminId, otherId, admins } = await teamWith('ADMIN');
  const outcomes = await Promise.all([
    admin.refusal(...MOVES[move]({ teamId, own: adminId, theirs: otherId })),
    other.refusal(...MOVES[move]({ teamId, own: otherId, theirs: adminId })),
  ]);
  expect(outcomes.map((errors) => errors.length).sort()).toEqual([0, 1]);
  expect(await admins()).toBe(1);
});

test('the last admin stays when the other is leaving through another server', async () => {
  const { admin, teamId, otherId, admins } = await teamWith('ADMIN');
  const elsewhere = await server.pool.connect();
  await elsewhere.query('BEGIN');
  await elsewhere.query('SELECT FROM teams WHERE id = $1 FOR NO KEY UPDATE', [teamId.slice(5)]);
  await elsewhere.query('DELETE FROM members WHERE id = $1', [otherId.slice(7)]);
  const leaving = admin.refusal('teamLeave', { teamId });
  const blocked = "SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'";
  while ((await server.pool.query(blocked)).rowCount === 0) await sleep(10);
  await elsewhere.query('COMMIT');
  elsewhere.release();
  expect(await leaving).toMatchObject([{ code: 'CONFLICT' }]);
  expect(await admins()).toBe(1);
});

test('removal closes every way back, touches no other team, and leaves their name on history', async () => {
  const { admin, teamId, invite } = await teamWith('VIEWER');
  const [leaver, accomplice] = [await server.person(), await server.person()];
  const [used, spare] = [await invite(admin, leaver.email), await invite(admin, leaver.email)];
  await leaver.mutate('invitationAccept', { token: used });
  const theirs = await invite(leaver, accomplice.email);
  const ownTeam = await seedTeam(server, leaver);
  const [script, unrelated] = [
    await scriptOf(leaver, teamId, 'ADMIN'),
    await scriptOf(leaver, ownTeam.teamId, 'ADMIN'),
  ];
  await leaver.mutate('teamUpdate', { teamId, currency: 'CHF' });
  const memberId = (await admin.read(teamId, 'members { id }')).members.at(-1).id;

  expect((await admin.mutate('memberRemove', { memberId }, 'user { email }')).user).toEqual({ email: leaver.email });
  expect(await leaver.read(teamId, 'name')).toBeNull();
  expect(await leaver.refusal('invitationAccept', { token: spare })).toMatchObject([{ code: 'CONFLICT' }]);
  expect(await accomplice.refusal('invitationAccept', { token: theirs })).toMatchObject([{ code: 'CONFLICT' }]);
  expect(await unrelated.query('{ teams { id } }')).toEqual({ teams: [{ id: ownTeam.teamId }] });
  expect(await admin.refusal('memberRemove', { memberId })).toMatchObject([{ code: 'NOT_FOUND' }]);
  const history =
    'auditActors { email } auditEvents(filter: { actions: ["team.updated"] }) { nodes { actor { email } } }';
  expect(await admin.read(teamId, history)).toEqual({
    auditActors: expect.arrayContaining([{ email: leaver.email }]),
    auditEvents: { nodes: [{ actor: { email: leaver.email } }] },
  });

  await leaver.mutate('invitationAccept', { token: await invite(admin, leaver.email) });
  expect((await script.request('{ teams { id } }')).errors[0].message).toMatch(/revoked/);
});

test('a demoted admin’s invitations stop working', async () => {
  const { admin, other, otherId, invite } = await teamWith('ADMIN');
  const guest = await server.person();
  const token = await invite(other, guest.email);
  await admin.mutate('memberUpdate', { memberId: otherId, role: 'APPROVER' });
  expect(await guest.refusal('invitationAccept', { token })).toMatchObject([{ code: 'CONFLICT' }]);
});
