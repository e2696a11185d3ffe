import type { Announcements, Database, Session, SignUpRules } from '@loadwright/planning';
import express, { type ErrorRequestHandler, type Express, type RequestHandler } from 'express';
import helmet from 'helmet';
import type { Logger } from 'pino';
import { Context } from '../graphql/context.ts';
import { dashboardFiles } from './dashboard-files.ts';
import { downloadRoutes } from './downloads/download-routes.ts';
import { OUR_FAULT } from './graphql-errors.ts';
import { graphqlRoute } from './graphql-route.ts';
import { type GraphqlSocket, graphqlSocket } from './graphql-socket.ts';
import { createSignIn, type SignInOptions } from './sign-in.ts';
import { isPrivate, type Site, trustedOrigins } from './site.ts';

export interface AppOptions {
  db: Database;
  announcements: Announcements;
  site: Site;
  openSignUp: boolean;
  signIn?: SignInOptions;
  /** The exported dashboard. */
  dashboardFolder: string;
  log: Logger;
}

const LARGEST_REQUEST_MB = 32;
const LARGEST_SIGN_IN_KB = 64;

/** The request handler, and what takes its WebSockets. */
export type App = Express & { sockets: GraphqlSocket };

export async function createApp(options: AppOptions): Promise<App> {
  const { db, announcements, site, openSignUp, dashboardFolder, log } = options;
  const rules: SignUpRules = { loopbackOnly: isPrivate(site), openSignUp };
  const { routes: signInRoutes, sessionOf } = await createSignIn(db, site, rules, log, options.signIn);
  const contextOf = (session: Session): Context => new Context(session, rules, announcements, options.signIn);
  const graphql = await graphqlRoute(
    async ({ headers }, response) => contextOf(await sessionOf(headers, response)),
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
  app.all('/api/auth/{*route}', express.json({ limit: `${LARGEST_SIGN_IN_KB}kb` }), signInRoutes);
  app.all('/graphql', ownPagesOnly(site), express.json({ limit: `${LARGEST_REQUEST_MB}mb` }), graphql);
  app.use('/downloads', downloadRoutes(sessionOf));
  app.use(dashboardFiles(dashboardFolder));
  app.use(explainFailure(log));
  return Object.assign(app, { sockets: graphqlSocket({ site, sessionOf, contextOf, log }) });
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
