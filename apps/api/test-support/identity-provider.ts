import { OAuth2Server } from 'oauth2-mock-server';
import { onTestFinished } from 'vitest';

/** Making one takes up to a second. */
let key: object | undefined;

/** An OpenID Connect provider on loopback. It signs in whoever `claims` describes, without asking. */
export async function identityProvider() {
  const server = new OAuth2Server();
  key = await (key ? server.issuer.keys.add(key) : server.issuer.keys.generate('RS256'));
  const start = async (port = 0) => {
    await server.start(port, '127.0.0.1');
    server.issuer.url = `http://127.0.0.1:${server.address().port}`;
  };
  await start();
  const { port } = server.address();
  const provider = {
    service: server.service,
    issuer: server.issuer,
    claims: {},
    oidc: { issuer: `http://127.0.0.1:${port}`, clientId: 'loadwright', clientSecret: 'shared', name: 'Depot ID' },
    is(email, claims = {}) {
      provider.claims = { sub: `id-of-${email}`, email, email_verified: true, name: 'Colleague', ...claims };
    },
    stop: async () => server.listening && server.stop(),
    restart: () => start(port),
  };
  server.service.on('beforeTokenSigning', ({ payload }) => Object.assign(payload, provider.claims));
  server.service.on('beforeUserinfo', (response) => Object.assign(response, { body: provider.claims }));
  onTestFinished(provider.stop);
  return provider;
}
