import { ensureSecret } from '@loadwright/planning';
import { expect, onTestFinished, test } from 'vitest';
import { PASSWORD } from '../../test-support/client.ts';
import { seedTeam } from '../../test-support/seed-team.ts';
import { testServer } from '../../test-support/test-server.ts';

async function closedServer(site = {}) {
  const server = await testServer({ openSignUp: false, worker: false, site });
  onTestFinished(server.close);
  return server;
}

test('on loopback the first account is free, and later ones need an invitation for their address', async () => {
  const server = await closedServer();
  const colleague = server.stranger();
  expect(await colleague.query('{ viewer { id } signUpRequirement }')).toEqual({
    viewer: null,
    signUpRequirement: 'NOTHING',
  });
  const { admin, teamId } = await seedTeam(server);
  expect(await colleague.signUp()).toMatchObject({ status: 403, message: expect.stringContaining('invitation') });
  expect(await colleague.signUp({ invitationToken: 'made-up' })).toMatchObject({ status: 403 });

  const { token } = await admin.mutate(
    'invitationCreate',
    { teamId, email: colleague.email.toUpperCase(), role: 'VIEWER' },
    'token',
  );
  expect(await server.stranger().signUp({ invitationToken: token })).toMatchObject({ status: 403 });
  expect(await server.db.user.count()).toBe(1);
  expect(await colleague.signUp({ invitationToken: token })).toMatchObject({ status: 200 });
  expect(await colleague.query('{ teams { id } }')).toEqual({ teams: [] });
  const { team } = await colleague.mutate('invitationAccept', { token }, 'team { id viewerRole }');
  expect(team).toEqual({ id: teamId, viewerRole: 'VIEWER' });
  expect(await colleague.refusal('invitationAccept', { token })).toMatchObject([{ code: 'CONFLICT' }]);
});

test.each([{ host: '0.0.0.0' }, { publicUrl: 'http://loadwright.example.com' }])(
  'reachable from elsewhere (%o), the first account needs the set-up token, which then lapses',
  async (site) => {
    const server = await closedServer(site);
    const setupToken = await ensureSecret(server.db, 'setup-token');
    expect(await server.stranger().signUp()).toMatchObject({
      status: 403,
      message: expect.stringContaining('set-up token'),
    });
    expect(await server.stranger().signUp({ setupToken: 'wrong' })).toMatchObject({ status: 403 });
    expect(await server.stranger().signUp({ setupToken })).toMatchObject({ status: 200 });
    expect(await server.stranger().signUp({ setupToken })).toMatchObject({ status: 403 });
  },
);

test('a person signs out and in again, with the right password only', async () => {
  const person = await (await closedServer()).person();
  const { email, cookie } = person;
  await person.auth('sign-out', {});
  person.cookie = cookie;
  expect(await person.query('{ viewer { email } }')).toEqual({ viewer: null });
  expect(await person.auth('sign-in/email', { email, password: 'not the password' })).toMatchObject({ status: 401 });
  await person.auth('sign-in/email', { email, password: PASSWORD });
  expect(await person.query('{ viewer { email } }')).toEqual({ viewer: { email } });
});

test('a bad sign-up names its field, and stores nothing', async () => {
  const server = await closedServer();
  for (const [fields, message] of [
    [{ name: ' ' }, /^Name must not be empty/],
    [{ name: 'a\0b' }, /^Name has a character/],
    [{ email: 'nobody' }, /^Email must be an address/],
    [{ password: 'short' }, /^Password too short/],
  ])
    expect(await server.stranger().signUp(fields)).toMatchObject({
      status: 400,
      message: expect.stringMatching(message),
    });
  expect(await server.db.user.count()).toBe(0);
});

test('only the server’s own pages may call it, under either loopback name', async () => {
  const server = await closedServer();
  const person = await server.person();
  const statuses = async (origin) => [
    (await person.post('/graphql', { query: '{ viewer { id } }' }, { origin })).status,
    (await person.auth('sign-in/email', { email: person.email, password: PASSWORD }, { origin })).status,
  ];
  expect(await statuses(server.url)).toEqual([200, 200]);
  expect(await statuses(server.url.replace('127.0.0.1', 'localhost'))).toEqual([200, 200]);
  expect(await statuses('http://elsewhere.example.com')).toEqual([403, 403]);
  expect(await statuses('null')).toEqual([403, 403]);
});

test('a cookie that has just been used stops the moment that its session expires or is ended', async () => {
  const server = await testServer({ worker: false });
  onTestFinished(server.close);
  const lapses = [
    () => server.db.session.updateMany({ data: { expiresAt: new Date(0) } }),
    () => server.db.session.deleteMany(),
  ];
  for (const lapse of lapses) {
    const person = await server.person();
    const signedIn = async () => (await person.query('{ viewer { id } }')).viewer !== null;
    expect([await signedIn(), await signedIn()]).toEqual([true, true]);
    await lapse();
    expect(await signedIn()).toBe(false);
  }
});

test('a callback address that no header can carry is the caller’s error', async () => {
  const server = await testServer({ worker: false });
  onTestFinished(server.close);
  const person = await server.person();
  const answer = await person.auth('sign-in/email', { email: person.email, password: PASSWORD, callbackURL: '/ü€' });
  expect(answer.status).toBe(400);
});
