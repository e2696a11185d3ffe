import type { IncomingHttpHeaders } from 'node:http';
import {
  admitSignUp,
  checkProfile,
  type Database,
  ensureSecret,
  Refusal,
  type Session,
  type SignUpRules,
} from '@loadwright/planning';
import { prismaAdapter } from 'better-auth/adapters/prisma';
import { APIError, createAuthMiddleware } from 'better-auth/api';
import { betterAuth } from 'better-auth/minimal';
import { fromNodeHeaders, toNodeHandler } from 'better-auth/node';
import type { RequestHandler, Response } from 'express';
import type { Logger } from 'pino';
import { addressOf, type Site, trustedOrigins } from './site.ts';

/** Who is asking. A session in use is renewed only where there is a response to carry its cookie. */
export type SessionOf = (headers: IncomingHttpHeaders, response?: Response) => Promise<Session>;

/** An OpenID Connect provider. */
export interface OidcProvider {
  issuer: string;
  clientId: string;
  clientSecret?: string;
  /** As the button shows it: "Continue with …". */
  name: string;
}

export interface SignInOptions {
  oidc?: OidcProvider;
}

export interface SignIn {
  /** Serves `/api/auth`. */
  routes: RequestHandler;
  sessionOf: SessionOf;
}

/** Set here from the socket, so that a client cannot choose its own rate-limit bucket. */
const ADDRESS_HEADER = 'x-loadwright-client-address';
const MINUTE = 60;

/** better-auth handles identity only. Who may sign up, and all about teams, is up to the use cases. */
export async function createSignIn(
  db: Database,
  site: Site,
  rules: SignUpRules,
  log: Logger,
  _options: SignInOptions = {},
): Promise<SignIn> {
  const baseURL = addressOf(site);
  const auth = betterAuth({
    baseURL,
    secret: await ensureSecret(db, 'sessions'),
    database: prismaAdapter(db, { provider: 'postgresql', transaction: true }),
    emailAndPassword: { enabled: true },
    trustedOrigins: (request) => trustedOrigins(site, request?.headers.get('host')),
    telemetry: { enabled: false },
    logger: { log: (_, message) => log.debug(message) },
    onAPIError: {
      onError(error) {
        if (!(error instanceof APIError) || error.statusCode >= 500) log.error({ err: error }, 'Sign-in failed');
      },
    },
    rateLimit: {
      enabled: true,
      window: MINUTE,
      max: 600,
      customRules: {
        '/sign-in/email': { window: MINUTE, max: 60 },
        '/sign-up/email': { window: MINUTE, max: 600 },
      },
    },
    advanced: {
      cookiePrefix: 'loadwright',
      useSecureCookies: baseURL.startsWith('https:'),
      // Left unset, it is off wherever NODE_ENV is "test".
      disableOriginCheck: false,
      database: { generateId: false },
      ipAddress: { ipAddressHeaders: [ADDRESS_HEADER] },
    },
    hooks: {
      before: createAuthMiddleware(async ({ path, body }) => {
        try {
          if (path === '/sign-up/email') await admitSignUp(db, rules, body);
          if (path === '/sign-up/email' || path === '/update-user') checkProfile(body);
        } catch (error) {
          if (!(error instanceof Refusal)) throw error;
          const [{ code, message, field }] = error.errors;
          throw new APIError(code === 'INVALID' ? 'BAD_REQUEST' : 'FORBIDDEN', { code, message, field });
        }
      }),
    },
  });
  const handle = toNodeHandler(auth);

  return {
    routes(request, response) {
      request.headers[ADDRESS_HEADER] = request.socket.remoteAddress;
      // A browser names the origin of every POST. Without one this is a script, which no page can have tricked.
      if (!request.headers['sec-fetch-site'] && !request.headers.referer) request.headers.origin ??= baseURL;
      return handle(request, response);
    },
    async sessionOf(headers, response) {
      const query = { disableRefresh: !response };
      const result = await auth.api.getSession({ headers: fromNodeHeaders(headers), query, returnHeaders: true });
      for (const cookie of result.headers.getSetCookie()) response?.append('set-cookie', cookie);
      return { db, userId: result.response?.user.id ?? null };
    },
  };
}
