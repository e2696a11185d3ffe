import type { AppOptions } from '@loadwright/api';
import { type Environment, signInOptionsOf } from './environment.ts';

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
