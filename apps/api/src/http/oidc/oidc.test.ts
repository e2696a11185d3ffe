import { once } from 'node:events';
import { createServer } from 'node:http';
import { ensureSecret } from '@loadwright/planning';
import { expect, onTestFinished, test } from 'vitest';
import { PASSWORD } from '../../../test-support/client.ts';
import { identityProvider } from '../../../test-support/identity-provider.ts';
import { seedTeam } from '../../../test-support/seed-team.ts';
import { testServer } from '../../../test-support/test-server.ts';

const START = { provider: 'oidc', callbackURL: '/done', errorCallbackURL: '/failed', disableRedirect: true };

async function serverFor(oidc, options = {}) {
  const server = await testServer({ openSignUp: false, worker: false, signIn: { oidc }, ...options });
  onTestFinished(server.close);
  return server;
}

async function setUp(options = {}, settings = {}) {
  const provider = await identityProvider();
  return { provider, server: await serverFor({ ...provider.oidc, ...settings }, options) };
}

/** As far as the address that the provider sends the browser back to. */
async function visitProvider(client, body = {}, route = 'sign-in/social') {
  const session = client.cookie;
  const { url } = await client.auth(route, { ...START, ...body });
  client.cookie = [session, client.cookie].filter(Boolean).join('; ');
  return (await fetch(url, { redirect: 'manual' })).headers.get('location');
}

/** The error's code, or "done". */
async function comeBack(client, address) {
  const response = await fetch(address, { redirect: 'manual', headers: { cookie: client.cookie } });
  const cookies = response.headers.getSetCookie().map((cookie) => cookie.split(';')[0]);
  client.cookie = cookies.find((cookie) => cookie.includes('session_token')) ?? client.cookie;
  const { pathname, searchParams } = new URL(response.headers.get('location'), client.url);
  return searchParams.get('error') ?? pathname.slice(1);
}

const through = async (client, body?, route?) => comeBack(client, await visitProvider(client, body, route));
const viewerOf = async (client) => (await client.query('{ viewer { name email } }')).viewer;

test('the first account is free, and is known by its subject from then on', async () => {
  const { provider, server } = await setUp();
  const [first, again] = [server.stranger(), server.stranger()];
  provider.is('First@Example.com', { name: ' \0 ', preferred_username: 'first' });
  expect(await through(first)).toBe('done');
  expect(await first.query('{ viewer { name email } viewerSignInMethods oidcProviderName }')).toEqual({
    viewer: { name: 'first', email: 'first@example.com' },
    viewerSignInMethods: ['OIDC'],
    oidcProviderName: 'Depot ID',
  });
  provider.is('renamed@example.com', { sub: 'id-of-First@Example.com' });
  expect(await through(again)).toBe('done');
  expect(await viewerOf(again)).toMatchObject({ email: 'first@example.com' });
  expect(await server.db.account.findMany()).toMatchObject([
    {
      accountId: `${provider.oidc.issuer}#id-of-First@Example.com`,
      accessToken: null,
      refreshToken: null,
      idToken: null,
    },
  ]);
});

test('a later account takes a pending invitation for its address', async () => {
  const { provider, server } = await setUp();
  const { admin, teamId } = await seedTeam(server);
  const invite = (email) =>
    admin.mutate('invitationCreate', { teamId, email, role: 'PLANNER' }, 'token invitation { id }');
  const [own, other, revoked] = [
    await invite('new@example.com'),
    await invite('b@example.com'),
    await invite('new@example.com'),
  ];
  await admin.mutate('invitationRevoke', { invitationId: revoked.invitation.id });
  provider.is('new@example.com');
  for (const [body, outcome] of [
    [{}, 'invitation_required'],
    [{ requestSignUp: true, additionalData: { serverContext: { proof: {} } } }, 'invitation_required'],
    [{ invitationToken: 'made-up' }, 'invitation_unusable'],
    [{ invitationToken: revoked.token }, 'invitation_unusable'],
    [{ invitationToken: other.token }, 'invitation_for_another_address'],
  ])
    expect(await through(server.stranger(), body)).toBe(outcome);
  expect(await server.db.user.count()).toBe(1);

  const newcomer = server.stranger();
  const back = await visitProvider(newcomer, { invitationToken: own.token });
  expect(JSON.stringify(await server.db.verification.findMany())).not.toContain(own.token);
  expect(await comeBack(newcomer, back)).toBe('done');
  const { team } = await newcomer.mutate('invitationAccept', { token: own.token }, 'team { viewerRole }');
  expect(team.viewerRole).toBe('PLANNER');
});

test('reachable from elsewhere, the first account takes the set-up token, even when sign-up is open', async () => {
  const { provider, server } = await setUp({ site: { host: '0.0.0.0' }, openSignUp: true });
  const visitor = (body = {}) => {
    const client = server.stranger();
    const post = client.post.bind(client);
    client.post = (path, sent) => post(path, sent, { origin: server.url });
    return through(client, body);
  };
  provider.is('first@example.com');
  expect(await visitor({ setupToken: 'wrong' })).toBe('setup_token_required');
  expect(await visitor({ setupToken: await ensureSecret(server.db, 'setup-token') })).toBe('done');
  provider.is('second@example.com');
  expect(await visitor()).toBe('done');
});

test.each([
  [{ email_verified: false }, false, 'email_not_verified'],
  [{ email_verified: 'false' }, true, 'email_not_verified'],
  [{ email_verified: undefined }, false, 'email_not_verified'],
  [{ email_verified: undefined }, true, 'done'],
  [{ email: undefined }, true, 'email_not_found'],
])('a new account with %o, when trust is %s: %s', async (claims, trustEmail, outcome) => {
  const { provider, server } = await setUp({}, { trustEmail });
  provider.is('new@example.com', claims);
  expect(await through(server.stranger())).toBe(outcome);
  expect(await server.db.user.count()).toBe(outcome === 'done' ? 1 : 0);
});

test('the same address never opens an existing account: its owner connects the provider while signed in', async () => {
  const { provider, server } = await setUp({ openSignUp: true });
  const owner = await server.person();
  const visitor = server.stranger();
  for (const email_verified of [false, true]) {
    provider.is(owner.email, { email_verified });
    expect(await through(visitor)).toBe('account_not_linked');
    expect(await viewerOf(visitor)).toBeNull();
    visitor.cookie = '';
  }
  provider.is(owner.email, { email_verified: false });
  expect(await through(owner, {}, 'link-social')).toBe('email_not_verified');
  provider.is('other@example.com');
  owner.cookie = owner.cookie.split('; ')[0];
  expect(await through(owner, {}, 'link-social')).toBe('email_does_not_match');
  provider.is(owner.email);
  owner.cookie = owner.cookie.split('; ')[0];
  expect(await through(owner, {}, 'link-social')).toBe('done');
  expect(await through(visitor)).toBe('done');
  expect(await visitor.query('{ viewer { email } viewerSignInMethods }')).toEqual({
    viewer: { email: owner.email },
    viewerSignInMethods: ['PASSWORD', 'OIDC'],
  });

  // Nor does an address that the provider has since given to someone else.
  provider.is(owner.email, { sub: 'a successor' });
  expect(await through(server.stranger())).toBe('account_not_linked');
});

test('an answer counts only in the browser that asked, once, and for this client', async () => {
  const { provider, server } = await setUp({ openSignUp: true });
  provider.is('new@example.com');
  const asker = server.stranger();
  const back = await visitProvider(asker);
  const cookie = asker.cookie;
  expect(await comeBack(server.stranger(), back)).toBe('state_mismatch');
  expect(await comeBack(asker, back)).toBe('done');
  expect(await comeBack({ url: server.url, cookie }, back)).toBe('state_mismatch');

  for (const claims of [{ aud: 'another client' }, { nonce: 'old' }, { exp: 1 }, { iss: 'another issuer' }]) {
    provider.is('new@example.com', claims);
    expect(await through(server.stranger())).toBe('unable_to_get_user_info');
  }
  const token = await provider.issuer.buildToken({
    scopesOrTransform: (_, payload) =>
      Object.assign(payload, provider.claims, { aud: 'loadwright', iss: provider.oidc.issuer }),
  });
  expect(await server.stranger().auth('sign-in/social', { ...START, idToken: { token } })).toMatchObject({
    status: 400,
  });
  const elsewhere = { ...START, callbackURL: 'http://127.0.0.1:1/' };
  expect(await server.stranger().auth('sign-in/social', elsewhere)).toMatchObject({ status: 403 });
});

test('the provider sends people back to the loopback name that they used, or else to the public address', async () => {
  const { provider, server } = await setUp();
  const client = server.stranger();
  client.url = server.url.replace('127.0.0.1', 'localhost');
  const { url } = await client.auth('sign-in/social', START, { origin: client.url });
  expect(new URL(url).searchParams.get('redirect_uri')).toBe(`${client.url}/api/auth/callback/oidc`);

  const proxied = await serverFor(provider.oidc, { site: { publicUrl: 'https://loadwright.example.com' } });
  expect(await proxied.stranger().auth('sign-in/social', START, { origin: proxied.url })).toMatchObject({
    status: 403,
    message: expect.stringContaining('only at https://loadwright.example.com'),
  });
});

test('while the provider is down passwords work, and single sign-on comes back with it', async () => {
  const provider = await identityProvider();
  await provider.stop();
  const server = await serverFor(provider.oidc, { openSignUp: true });
  const { email } = await server.person();
  const refused = { status: 503, message: expect.stringMatching(/^Signing in with Depot ID is not available/) };
  expect(await server.stranger().auth('sign-in/social', START)).toMatchObject(refused);
  expect(await server.stranger().auth('sign-in/email', { email, password: PASSWORD })).toMatchObject({ status: 200 });

  await provider.restart();
  provider.is('new@example.com');
  expect(await through(server.stranger())).toBe('done');
  const caught = server.stranger();
  const back = await visitProvider(caught);
  await provider.stop();
  expect(await comeBack(caught, back)).toBe('provider_unavailable');
  expect(await server.stranger().auth('sign-in/social', START)).toMatchObject(refused);
});

test('a provider that never answers holds up nothing else', async () => {
  const silent = createServer().listen(0, '127.0.0.1');
  onTestFinished(() => silent.close().closeAllConnections());
  await once(silent, 'listening');
  const server = await serverFor({ issuer: `http://127.0.0.1:${silent.address().port}`, clientId: 'a', name: 'ID' });
  const waiting = server.stranger().auth('sign-in/social', START);
  expect(await viewerOf(await server.person())).toMatchObject({ name: 'Tester' });
  expect(await waiting).toMatchObject({ status: 503 });
});

test('a provider that names another issuer is not used', async () => {
  const { provider, server } = await setUp();
  provider.issuer.url = `${provider.oidc.issuer}/other`;
  expect(await server.stranger().auth('sign-in/social', START)).toMatchObject({ status: 503 });
});
