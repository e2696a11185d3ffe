import type { Database, SignUpRules } from '@loadwright/planning';
import express, { type ErrorRequestHandler, type Express, type RequestHandler } from 'express';
import helmet from 'helmet';
import type { Logger } from 'pino';
import { Context } from '../graphql/context.ts';
import { dashboardFiles } from './dashboard-files.ts';
import { downloadRoutes } from './downloads/download-routes.ts';
import { graphqlRoute, OUR_FAULT } from './graphql-route.ts';
import { createSignIn } from './sign-in.ts';
import { isPrivate, type Site, trustedOrigins } from './site.ts';

export interface AppOptions {
  db: Database;
  site: Site;
  openSignUp: boolean;
  /** The exported dashboard. */
  dashboardFolder: string;
  log: Logger;
}

const LARGEST_REQUEST_MB = 32;
const LARGEST_SIGN_IN_KB = 64;

export async function createApp({ db, site, openSignUp, dashboardFolder, log }: AppOptions): Promise<Express> {
  const rules: SignUpRules = { loopbackOnly: isPrivate(site), openSignUp };
  const signIn = await createSignIn(db, site, rules, log);
  const graphql = await graphqlRoute(
    async (request, response) => new Context(await signIn.sessionOf(request.headers, response), rules),
    log,
  );

  const app = express();
  app.use(securityHeaders());
  app.get('/healthz', (_, response) => response.json({ status: 'ok' }));
  app.get('/readyz', (_, response) =>
    db.$queryRaw`SELECT 1`.then(
      () => response.json({ status: 'ok' }),
      () => response.status(503).json({ status: 'unavailable', reason: 'The database does not answer.' }),
    ),
  );
  app.all('/api/auth/{*route}', express.json({ limit: `${LARGEST_SIGN_IN_KB}kb` }), signIn.routes);
  app.all('/graphql', ownPagesOnly(site), express.json({ limit: `${LARGEST_REQUEST_MB}mb` }), graphql);
  app.use('/downloads', downloadRoutes(signIn.sessionOf));
  app.use(dashboardFiles(dashboardFolder));
  app.use(explainFailure(log));
  return app;
}

function securityHeaders(): RequestHandler {
  const own = "'self'";
  return helmet({
    contentSecurityPolicy: {
      directives: {
        // Next's static export starts each page from inline scripts.
        scriptSrc: [own, "'unsafe-inline'"],
        styleSrc: [own, "'unsafe-inline'"],
        fontSrc: [own, 'data:'],
        // HTTPS is for a proxy to add; plain HTTP must keep working.
        upgradeInsecureRequests: null,
      },
    },
    strictTransportSecurity: false,
  });
}

function ownPagesOnly(site: Site): RequestHandler {
  return ({ headers: { origin, host } }, response, next) => {
    if (origin === undefined || trustedOrigins(site, host).includes(origin)) return next();
    const message = `Pages of ${origin} may not call this server. If that is its address, set LOADWRIGHT_PUBLIC_URL.`;
    response.status(403).json({ errors: [{ message }] });
  };
}

function explainFailure(log: Logger): ErrorRequestHandler {
  return (error, _request, response, next) => {
    if (response.headersSent) return next(error);
    const theirs = error.status >= 400 && error.status < 500;
    if (!theirs) log.error({ err: error }, 'A request failed');
    const explanations: Record<string, string> = {
      'entity.too.large': `The request is larger than the limit of ${error.limit?.toLocaleString('en')} bytes.`,
      'entity.parse.failed': 'The request’s body is not valid JSON.',
    };
    const message = theirs ? (explanations[error.type] ?? 'The request could not be read.') : OUR_FAULT;
    response.status(theirs ? error.status : 500).json({ errors: [{ message }] });
  };
}
