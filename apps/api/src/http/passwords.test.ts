import { afterAll, expect, test } from 'vitest';
import { PASSWORD } from '../../test-support/client.ts';
import { seedTeam } from '../../test-support/seed-team.ts';
import { testServer } from '../../test-support/test-server.ts';
import { resetPassword } from './reset-password.ts';

const server = await testServer({ worker: false });
afterAll(server.close);

const isSignedIn = async (client) => (await client.query('{ viewer { id } }')).viewer !== null;
async function signIn(email, password) {
  const client = server.stranger();
  await client.auth('sign-in/email', { email, password });
  return client;
}

test.each([undefined, true])(
  'a change ends the other sessions, with revokeOtherSessions %s',
  async (revokeOtherSessions) => {
    const [person, bystander] = [await server.person(), await server.person()];
    const elsewhere = await signIn(person.email, PASSWORD);
    const change = (fields) =>
      person.auth('change-password', {
        currentPassword: PASSWORD,
        newPassword: 'another one',
        revokeOtherSessions,
        ...fields,
      });
    expect(await change({ currentPassword: 'a wrong guess' })).toMatchObject({ code: 'INVALID_PASSWORD' });
    expect(await change({ newPassword: 'short' })).toMatchObject({ code: 'PASSWORD_TOO_SHORT' });
    expect(await isSignedIn(elsewhere)).toBe(true);

    expect(await change({})).toMatchObject({ status: 200 });
    const clients = [
      person,
      bystander,
      await signIn(person.email, 'another one'),
      elsewhere,
      await signIn(person.email, PASSWORD),
    ];
    expect(await Promise.all(clients.map(isSignedIn))).toEqual([true, true, true, false, false]);
  },
);

test('a reset ends every session, gives a password to an account that had none, and is in the audit log', async () => {
  const { admin, teamId, join } = await seedTeam(server);
  const person = await join('VIEWER');
  await server.db.account.deleteMany({ where: { user: { email: person.email } } });
  const { password } = await resetPassword(server.db, ` ${person.email.toUpperCase()}`);
  expect(await isSignedIn(person)).toBe(false);
  expect(await isSignedIn(await signIn(person.email, password))).toBe(true);
  expect(
    (await admin.read(teamId, 'auditEvents(first: 1) { nodes { action actor { id } details } }')).auditEvents.nodes,
  ).toEqual([{ action: 'member.password_reset', actor: null, details: { name: 'Tester', email: person.email } }]);
});
