import type { RequestHandler } from 'express';
import helmet from 'helmet';
import { RequestFailure } from './failures/failure.ts';
import { addressOf, type Site, trustedOrigins } from './site.ts';

const OWN = "'self'";

export function securityHeaders(site: Site): RequestHandler {
  return helmet({
    contentSecurityPolicy: {
      directives: {
        // Each page adds the hashes of its own inline scripts.
        scriptSrc: [OWN],
        // Bars and charts are sized by style attributes.
        styleSrc: [OWN, "'unsafe-inline'"],
        fontSrc: [OWN, 'data:'],
        // HTTPS is for a proxy to add; plain HTTP must keep working.
        upgradeInsecureRequests: null,
      },
    },
    // The names below this one are not ours to decide for.
    strictTransportSecurity: addressOf(site).startsWith('https:') && { includeSubDomains: false },
  });
}

export function ownPagesOnly(site: Site): RequestHandler {
  return ({ headers: { origin, host } }, _response, next) => {
    if (origin === undefined || trustedOrigins(site, host).includes(origin)) return next();
    const message = `Pages of ${origin} may not call this server. If that is its address, set LOADWRIGHT_PUBLIC_URL.`;
    next(new RequestFailure({ status: 403, code: 'FORBIDDEN', message }));
  };
}
