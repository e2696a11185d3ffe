import { afterAll, expect, test } from 'vitest';
import { seedTeam } from '../../../test-support/seed-team.ts';
import { testServer } from '../../../test-support/test-server.ts';

const server = await testServer({ worker: false });
afterAll(server.close);

async function invited() {
  const team = await seedTeam(server);
  const guest = await server.person();
  const input = { teamId: team.teamId, email: guest.email, role: 'APPROVER' };
  return { ...team, guest, input, ...(await team.admin.mutate('invitationCreate', input, 'token invitation { id }')) };
}

test('its holder sees what it offers; only its address can accept it, once', async () => {
  const { admin, guest, token, input } = await invited();
  expect(
    await server.stranger().query(`{ invitationPreview(token: "${token}") { teamName email role state } }`),
  ).toEqual({
    invitationPreview: { teamName: 'Dispatch', email: guest.email, role: 'APPROVER', state: 'PENDING' },
  });
  expect(JSON.stringify(await server.db.invitation.findMany())).not.toContain(token);
  expect(await (await server.person()).refusal('invitationAccept', { token })).toMatchObject([{ code: 'FORBIDDEN' }]);
  const race = await Promise.all([1, 2, 3].map(() => guest.refusal('invitationAccept', { token })));
  expect(race.map((errors) => errors[0]?.code).sort()).toEqual(['CONFLICT', 'CONFLICT', undefined]);
  expect(await admin.refusal('invitationCreate', input)).toMatchObject([
    { code: 'CONFLICT', field: ['input', 'email'] },
  ]);
});

test('a revoked one is refused', async () => {
  const { admin, teamId, guest, token, invitation } = await invited();
  await admin.mutate('invitationRevoke', { invitationId: invitation.id });
  expect((await guest.refusal('invitationAccept', { token }))[0].message).toMatch(/taken back/);
  expect(await admin.read(teamId, 'pendingInvitations { id }')).toEqual({ pendingInvitations: [] });
});

test('an expired one is refused', async () => {
  const { guest, token } = await invited();
  await server.db.invitation.updateMany({ where: { email: guest.email }, data: { expiresAt: new Date(0) } });
  expect((await guest.refusal('invitationAccept', { token }))[0].message).toMatch(/expired/);
});

test('only admins see who is invited', async () => {
  const { admin, teamId, join, guest } = await invited();
  const fields = 'pendingInvitations { email }';
  expect(await (await join('APPROVER')).read(teamId, fields)).toEqual({ pendingInvitations: [] });
  expect(await admin.read(teamId, fields)).toEqual({ pendingInvitations: [{ email: guest.email }] });
});

test('of accepting and taking back at once, exactly one happens', async () => {
  const { admin, teamId, guest, token, invitation } = await invited();
  const [accepting, revoking] = await Promise.all([
    guest.refusal('invitationAccept', { token }),
    admin.refusal('invitationRevoke', { invitationId: invitation.id }),
  ]);
  expect([...accepting, ...revoking]).toMatchObject([{ code: 'CONFLICT' }]);
  expect((await admin.read(teamId, 'members { id }')).members).toHaveLength(accepting.length === 0 ? 2 : 1);
});

test('a new link replaces one that expired or was lost', async () => {
  const { admin, teamId, guest, invitation } = await invited();
  const renew = ({ id }) => admin.mutate('invitationRenew', { invitationId: id }, 'token invitation { id }');
  const lists = () => admin.read(teamId, 'pendingInvitations { id } expiredInvitations { id }');
  await server.db.invitation.updateMany({
    where: { email: guest.email },
    data: { expiresAt: new Date(Date.now() - 1000) },
  });
  expect(await lists()).toEqual({ pendingInvitations: [], expiredInvitations: [invitation] });
  const lost = await renew(invitation);
  const latest = await renew(lost.invitation);
  expect(await lists()).toEqual({ pendingInvitations: [latest.invitation], expiredInvitations: [] });
  expect(await guest.refusal('invitationAccept', { token: lost.token })).toMatchObject([{ code: 'CONFLICT' }]);
  const { team } = await guest.mutate('invitationAccept', { token: latest.token }, 'team { viewerRole }');
  expect(team.viewerRole).toBe('APPROVER');
  expect(await admin.refusal('invitationRenew', { invitationId: latest.invitation.id })).toMatchObject([
    { code: 'CONFLICT' },
  ]);
});
