import type { IncomingHttpHeaders } from 'node:http';
import {
  API_TOKEN_PREFIX,
  type Database,
  ensureSecret,
  refuse,
  type Session,
  type SignUpRules,
  sessionOfToken,
} from '@loadwright/planning';
import { betterAuth } from 'better-auth/minimal';
import { fromNodeHeaders } from 'better-auth/node';
import type { RequestHandler, Response } from 'express';
import type { Logger } from 'pino';
import { checkAuthRequest } from './check-auth-request.ts';
import { authHandler } from './failures/auth-handler.ts';
import { unlessSilent } from './failures/database-outage.ts';
import { KnownCookies } from './known-cookies.ts';
import { ADDRESS_HEADER, clientAddresses } from './limits/client-address.ts';
import { authRequestLimiter } from './limits/sign-in-rates.ts';
import { isOidcRoute, oidcRoutes } from './oidc/oidc-routes.ts';
import type { OidcProvider } from './oidc/provider.ts';
import { authOptions } from './sign-in-settings.ts';
import { addressOf, type Site } from './site.ts';

/**
 * Who is asking, by their API token or their cookie. A token that does not work is a `Refusal`.
 * A session in use is renewed only where there is a response to carry its cookie.
 */
export type SessionOf = (headers: IncomingHttpHeaders, response?: Response) => Promise<Session>;

export interface SignInOptions {
  oidc?: OidcProvider;
}

export interface SignIn {
  /** Serves `/api/auth`. */
  routes: RequestHandler;
  sessionOf: SessionOf;
}

export async function createSignIn(
  db: Database,
  site: Site,
  rules: SignUpRules,
  log: Logger,
  { oidc }: SignInOptions = {},
): Promise<SignIn> {
  const baseURL = addressOf(site);
  const setting = { db, site, rules, log, secret: await ensureSecret(db, 'sessions') };
  const auth = betterAuth(authOptions(setting, baseURL));
  const handle = authHandler(auth);
  const handleOidc = oidc && oidcRoutes(setting, oidc);
  const addressOfClient = clientAddresses(log);
  const admitRequest = authRequestLimiter(db);
  const knownCookies = new KnownCookies(db);

  return {
    async routes(request, response) {
      checkAuthRequest(request);
      const address = addressOfClient(request);
      request.headers[ADDRESS_HEADER] = address;
      await admitRequest(address);
      // A browser names the origin of every POST. Without one this is a script, which no page can have tricked.
      if (!request.headers['sec-fetch-site'] && !request.headers.referer) request.headers.origin ??= baseURL;
      return (handleOidc && isOidcRoute(request) ? handleOidc : handle)(request, response);
    },
    async sessionOf(headers, response) {
      const authorization = headers.authorization?.trim() ?? '';
      const token = /^Bearer(?:\s+(.*))?$/i.exec(authorization);
      if (token?.[1]?.startsWith(API_TOKEN_PREFIX)) return unlessSilent(sessionOfToken(db, token[1]));
      const { cookie = '' } = headers;
      const known = await unlessSilent(knownCookies.sessionOf(cookie));
      if (known) return known;
      const query = { disableRefresh: !response };
      const result = await unlessSilent(
        auth.api.getSession({ headers: fromNodeHeaders(headers), query, returnHeaders: true }),
      );
      for (const renewed of result.headers.getSetCookie()) response?.append('set-cookie', renewed);
      if (result.response && response) knownCookies.remember(cookie, result.response.session);
      // Beside a cookie that works, another kind of credential is that of a proxy in front.
      if (!result.response && (token || authorization.split(/\s+/).some((word) => word.startsWith(API_TOKEN_PREFIX))))
        refuse('FORBIDDEN', `This is not an API token. Send one as “Authorization: Bearer ${API_TOKEN_PREFIX}…”.`);
      return { db, userId: result.response?.user.id ?? null };
    },
  };
}
