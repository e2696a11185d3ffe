import type { AppOptions } from '@loadwright/api';
import { type Environment, signInOptionsOf } from './environment.ts';

/** What the environment says of the HTTP side. */
export function appSettingsOf(environment: Environment): Pick<AppOptions, 'openSignUp' | 'signIn'> {
  return { openSignUp: environment.LOADWRIGHT_OPEN_SIGN_UP, signIn: signInOptionsOf(environment) };
}
