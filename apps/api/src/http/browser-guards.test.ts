import { afterAll, expect, onTestFinished, test } from 'vitest';
import { PASSWORD } from '../../test-support/client.ts';
import { testServer } from '../../test-support/test-server.ts';

const server = await testServer({ worker: false });
afterAll(server.close);
const person = await server.person();
const FOREIGN = { origin: 'http://elsewhere.example.com', 'sec-fetch-site': 'cross-site' };

test.each([
  '/',
  '/plans',
  '/graphiql',
  '/no-such-page',
  '/healthz',
  '/graphql',
  '/api/auth/get-session',
  '/downloads/x',
])('%s has the security headers', async (path) => {
  const headers = Object.fromEntries((await fetch(server.url + path)).headers);
  expect(headers).toMatchObject({ 'x-content-type-options': 'nosniff', 'referrer-policy': 'no-referrer' });
  expect(headers['content-security-policy']).toMatch(/default-src 'self';.*frame-ancestors 'self';.*object-src 'none'/);
  expect(headers['content-security-policy']).toMatch(/script-src 'self'( 'sha256-[^']+')*;/);
  expect([headers['strict-transport-security'], headers['x-powered-by']]).toEqual([undefined, undefined]);
});

test('behind HTTPS cookies are secure, and browsers are told to insist on it', async () => {
  const database = { db: server.db, pool: server.pool, close() {} };
  const proxied = await testServer({ worker: false, database, site: { publicUrl: 'https://loadwright.example.com' } });
  onTestFinished(proxied.close);
  const { headers } = await proxied
    .stranger()
    .post('/api/auth/sign-in/email', { email: person.email, password: PASSWORD });
  expect(headers.get('strict-transport-security')).toBe('max-age=31536000');
  const [cookie, ...attributes] = headers.getSetCookie()[0].split('; ');
  expect(cookie).toMatch(/^__Secure-loadwright\./);
  expect(attributes).toEqual(expect.arrayContaining(['HttpOnly', 'Secure', 'SameSite=Lax']));
});

test('another site cannot act with a visitor’s cookie, nor sign them in as someone else', async () => {
  const query = 'mutation { teamCreate(input: { name: "Forged" }) { team { id } } }';
  const get = (headers) =>
    fetch(`${server.url}/graphql?${new URLSearchParams({ query })}`, {
      headers: { cookie: person.cookie, ...headers },
    });
  const answers = [
    await person.post('/graphql', { query }, FOREIGN),
    await person.post('/graphql', { query }, { 'content-type': 'text/plain' }),
    await get({}),
    await get({ 'apollo-require-preflight': 'yes' }),
    await fetch(`${server.url}/graphql`, { method: 'OPTIONS', headers: FOREIGN }),
    await person.post('/api/auth/sign-out', {}, FOREIGN),
    await server.stranger().post('/api/auth/sign-in/email', { email: person.email, password: PASSWORD }, FOREIGN),
  ];
  expect(answers.map(({ status }) => status)).toEqual([403, 400, 400, 405, 403, 403, 403]);
  expect(answers.filter(({ headers }) => headers.has('access-control-allow-origin'))).toEqual([]);
  expect(await person.subscribe(query, {}, { headers: FOREIGN }).outcome).toMatch(/403/);
  expect(await person.query('{ viewer { email } teams { id } }')).toEqual({
    viewer: { email: person.email },
    teams: [],
  });
});
