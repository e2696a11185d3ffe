import type { AppOptions, SignInOptions } from '@loadwright/api';
import type { Environment } from './environment.ts';

type AppSettings = Pick<AppOptions, 'openSignUp' | 'signIn' | 'trustedProxies' | 'metricsToken'>;

/** What the environment says of the HTTP side. */
export function appSettingsOf(environment: Environment): AppSettings {
  return {
    openSignUp: environment.LOADWRIGHT_OPEN_SIGN_UP,
    signIn: signInOptionsOf(environment),
    trustedProxies: environment.LOADWRIGHT_TRUSTED_PROXIES,
    metricsToken: environment.LOADWRIGHT_METRICS_TOKEN,
  };
}

export function signInOptionsOf(environment: Environment): SignInOptions {
  const { LOADWRIGHT_OIDC_ISSUER: issuer, LOADWRIGHT_OIDC_CLIENT_ID: clientId } = environment;
  const { LOADWRIGHT_OIDC_CLIENT_SECRET: clientSecret, LOADWRIGHT_OIDC_NAME: name = 'single sign-on' } = environment;
  const trustEmail = environment.LOADWRIGHT_OIDC_TRUST_EMAIL;
  return issuer && clientId ? { oidc: { issuer, clientId, clientSecret, name, trustEmail } } : {};
}
