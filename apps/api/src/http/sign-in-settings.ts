import {
  admitSignUp,
  checkProfile,
  type Database,
  endOtherSessions,
  Refusal,
  refuse,
  type SignUpRules,
} from '@loadwright/planning';
import type { BetterAuthOptions } from 'better-auth';
import { prismaAdapter } from 'better-auth/adapters/prisma';
import { APIError, createAuthMiddleware } from 'better-auth/api';
import type { Logger } from 'pino';
import { noteSwallowed } from './failures/auth-handler.ts';
import { ADDRESS_HEADER } from './limits/client-address.ts';
import { admitAttempt, recordAttempt } from './limits/sign-in-rates.ts';
import { type Site, trustedOrigins } from './site.ts';

export interface SignInSetting {
  db: Database;
  site: Site;
  rules: SignUpRules;
  secret: string;
  log: Logger;
}

export const PASSWORD_LENGTH = { least: 8, most: 128 };

/** better-auth handles identity only. Who may sign up, and all about teams, is up to the use cases. */
export function authOptions({ db, site, rules, secret, log }: SignInSetting, baseURL: string): BetterAuthOptions {
  return {
    baseURL,
    secret,
    database: prismaAdapter(db, { provider: 'postgresql', transaction: true }),
    emailAndPassword: {
      enabled: true,
      minPasswordLength: PASSWORD_LENGTH.least,
      maxPasswordLength: PASSWORD_LENGTH.most,
    },
    trustedOrigins: (request) => trustedOrigins(site, request?.headers.get('host')),
    telemetry: { enabled: false },
    logger: {
      log(_level, message, ...details) {
        noteSwallowed(details);
        log.debug(message);
      },
    },
    onAPIError: { errorURL: '/sign-in', throw: true },
    // Its own limits count by paths that clients choose, and cannot tell a wrong password from a right one.
    rateLimit: { enabled: false },
    advanced: {
      cookiePrefix: 'loadwright',
      useSecureCookies: baseURL.startsWith('https:'),
      // Left unset, it is off wherever NODE_ENV is "test".
      disableOriginCheck: false,
      database: { generateId: false },
      ipAddress: { ipAddressHeaders: [ADDRESS_HEADER] },
    },
    hooks: {
      before: createAuthMiddleware(({ path, body, headers }) =>
        passingOnRefusals(async () => {
          await admitAttempt(db, { path, body, headers });
          if (path === '/sign-up/email') await admitSignUp(db, rules, body);
          if (path === '/sign-up/email' || path === '/update-user') checkProfile(body);
          // To a use case null is the same as left out, but better-auth would store it.
          if (path === '/update-user' && body?.name === null) refuse('INVALID', 'Name must not be empty.', ['name']);
        }),
      ),
      // better-auth's own `revokeOtherSessions` is the client's choice, and it also replaces the caller's session.
      after: createAuthMiddleware(async ({ path, body, headers, context: { returned, session, newSession } }) => {
        await recordAttempt(db, { path, body, headers }, !(returned instanceof Error));
        const kept = (newSession ?? session)?.session;
        if (path === '/change-password' && kept && !(returned instanceof Error)) await endOtherSessions(db, kept);
      }),
    },
  };
}

export async function passingOnRefusals(check: () => Promise<void>): Promise<void> {
  try {
    await check();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const [{ code, message, field }] = error.errors;
    throw new APIError(code === 'INVALID' ? 'BAD_REQUEST' : 'FORBIDDEN', { code, message, field });
  }
}
