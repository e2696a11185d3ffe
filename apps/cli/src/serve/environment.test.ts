import { afterEach, expect, test, vi } from 'vitest';
import { readEnvironment, signInOptionsOf } from './environment.ts';

afterEach(() => vi.unstubAllEnvs());

function optionsFor(variables) {
  for (const name of ['ISSUER', 'CLIENT_ID', 'CLIENT_SECRET', 'NAME', 'TRUST_EMAIL'])
    vi.stubEnv(`LOADWRIGHT_OIDC_${name}`, variables[name] ?? '');
  return signInOptionsOf(readEnvironment());
}

const PROVIDER = { ISSUER: 'https://login.example.com/realms/depot', CLIENT_ID: 'loadwright' };

test('a provider takes an issuer and a client, and there need be none', () => {
  expect(optionsFor({})).toEqual({});
  expect(optionsFor({ ...PROVIDER, TRUST_EMAIL: 'true' })).toEqual({
    oidc: { issuer: PROVIDER.ISSUER, clientId: 'loadwright', name: 'single sign-on', trustEmail: true },
  });
});

test.each([
  [{ ISSUER: PROVIDER.ISSUER }, 'LOADWRIGHT_OIDC_CLIENT_ID must be set, because LOADWRIGHT_OIDC_ISSUER is.'],
  [{ CLIENT_SECRET: 'secret' }, 'LOADWRIGHT_OIDC_ISSUER must be set, because LOADWRIGHT_OIDC_CLIENT_SECRET is.'],
  [{ ...PROVIDER, ISSUER: 'login.example.com' }, 'LOADWRIGHT_OIDC_ISSUER must look like'],
  [{ ...PROVIDER, ISSUER: 'http://login.example.com' }, 'must use https'],
  [{ ...PROVIDER, ISSUER: `${PROVIDER.ISSUER}/.well-known/openid-configuration` }, 'must be the issuer alone'],
  [{ ...PROVIDER, TRUST_EMAIL: 'perhaps' }, 'LOADWRIGHT_OIDC_TRUST_EMAIL must be true or false.'],
])('%o is refused', (variables, message) => {
  expect(() => optionsFor(variables)).toThrow(message);
});
