import { readFileSync } from 'node:fs';
import { Command } from 'commander';
import { afterEach, expect, test, vi } from 'vitest';
import { appSettingsOf, signInOptionsOf } from './app-settings.ts';
import { readEnvironment, unknownVariables, VARIABLE_NAMES } from './environment.ts';
import { addServeCommands } from './serve-commands.ts';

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

test.each([
  ['2', 2],
  ['loopback, private,10.1.0.0/16,2001:db8::1', ['loopback', 'uniquelocal', '10.1.0.0/16', '2001:db8::1']],
])('the trusted proxies may be %s', (text, wanted) => {
  vi.stubEnv('LOADWRIGHT_TRUSTED_PROXIES', text);
  expect(appSettingsOf(readEnvironment()).trustedProxies).toEqual(wanted);
});

test.each([
  ['LOADWRIGHT_TRUSTED_PROXIES', 'true', /“true” is neither/],
  ['LOADWRIGHT_TRUSTED_PROXIES', '0.0.0.0/0', /is neither/],
  ['LOADWRIGHT_TRUSTED_PROXIES', '10.0.0.1,proxy', /“proxy” is neither/],
  ['LOADWRIGHT_METRICS_TOKEN', 'short', /^LOADWRIGHT_METRICS_TOKEN must have at least 16 characters/],
  ['LOADWRIGHT_CONCURRENCY', '1.5', /must be a whole number from 1 to 64\./],
  ['LOADWRIGHT_SOLVE_MEMORY_MB', '64', /must be a whole number from 128 to 1,000,000\./],
  ['LOADWRIGHT_LOG_FORMAT', 'xml', /must be text or json/],
])('%s=%s is refused', (name, value, message) => {
  vi.stubEnv(name, value);
  expect(readEnvironment).toThrow(message);
});

test('a misspelt variable is noticed', () => {
  vi.stubEnv('LOADWRIGHT_PUBLICURL', 'https://loadwright.example.com');
  vi.stubEnv('LOADWRIGHT_HOST', '0.0.0.0');
  expect(unknownVariables()).toContain('LOADWRIGHT_PUBLICURL');
  expect(unknownVariables()).not.toContain('LOADWRIGHT_HOST');
});

test('the table of settings has every variable and flag, and no other', () => {
  const page = readFileSync(new URL('../../../../docs/configuration.md', import.meta.url), 'utf8');
  const rows = [...page.matchAll(/^\| (?:`([A-Z_]+)` )?\| (?:`(--[a-z-]+)` )?\|/gm)].map(([, name, flag]) => [
    name,
    flag,
  ]);
  expect(rows.flatMap(([name]) => name ?? []).sort()).toEqual(VARIABLE_NAMES.toSorted());
  const program = new Command();
  addServeCommands(program);
  const flags = program.commands.find((command) => command.name() === 'start').options;
  expect(new Set(rows.filter(([, flag]) => flag))).toEqual(new Set(flags.map(({ envVar, long }) => [envVar, long])));
});
