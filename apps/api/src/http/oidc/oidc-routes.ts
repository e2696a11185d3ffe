import { setTimeout as sleep } from 'node:timers/promises';
import { betterAuth } from 'better-auth/minimal';
import type { Request, Response } from 'express';
import { authHandler } from '../failures/auth-handler.ts';
import type { SignInSetting } from '../sign-in-settings.ts';
import { addressOf, type Site } from '../site.ts';
import { oidcOptions } from './oidc-options.ts';
import {
  type Discovery,
  discover,
  discoveryUrl,
  type OidcProvider,
  PROVIDER_ID,
  PROVIDER_TIMEOUT_MS,
} from './provider.ts';

type Handler = (request: Request, response: Response) => Promise<unknown>;

const CALLBACK = `/api/auth/callback/${PROVIDER_ID}`;

export const isOidcRoute = ({ path }: Request): boolean =>
  ['/api/auth/sign-in/social', '/api/auth/link-social', CALLBACK].includes(path);

/**
 * These routes have a better-auth of their own, made on first use. It waits for the provider before it serves
 * anything, so a shared one would let a provider that hangs hold up every request.
 */
export function oidcRoutes(setting: SignInSetting, provider: OidcProvider): Handler {
  const { site, log } = setting;
  const handlers = new Map<string, Handler>();
  let asking: Promise<Discovery> | undefined;

  /** Asks the provider each time, so that nobody is sent off to a page that will not load. */
  async function handlerAt(origin: string): Promise<Handler> {
    asking ??= discover(provider).finally(() => {
      asking = undefined;
    });
    const discovery = await asking;
    const known = handlers.get(origin);
    if (known) return known;
    const auth = betterAuth(oidcOptions(setting, origin, provider, discovery));
    const ready = await Promise.race([auth.$context, sleep(PROVIDER_TIMEOUT_MS, undefined, { ref: false })]);
    if (!ready) throw new Error('it stopped answering');
    const handler = authHandler(auth);
    handlers.set(origin, handler);
    return handler;
  }

  return async (request, response) => {
    const origin = returnOrigin(site, request.headers.host);
    const returning = request.path === CALLBACK;
    // The cookie that ties the two halves together would be set under one name and looked for under another.
    if (!returning && request.headers.origin && request.headers.origin !== origin) {
      const message = `Single sign-on works only at ${origin}. Open that address, or set LOADWRIGHT_PUBLIC_URL to this one.`;
      return response.status(403).json({ code: 'WRONG_ADDRESS', message });
    }
    const handler = await handlerAt(origin).catch(({ message, cause }: Error) => {
      log.warn(
        `Single sign-on cannot use ${discoveryUrl(provider)}: ${cause instanceof Error ? cause.message : message}`,
      );
    });
    if (handler) return handler(request, response);
    if (returning) return response.redirect('/sign-in?error=provider_unavailable');
    const message = `Signing in with ${provider.name} is not available just now. Try again later, or use your password.`;
    return response.status(503).json({ code: 'PROVIDER_UNAVAILABLE', message });
  };
}

/** Where the provider sends people back to. Without a public address, it is the loopback name that they used. */
function returnOrigin(site: Site, host: string | undefined): string {
  const loopback = [`localhost:${site.port}`, `127.0.0.1:${site.port}`];
  return !site.publicUrl && host && loopback.includes(host) ? `http://${host}` : addressOf(site);
}
