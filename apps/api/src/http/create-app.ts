import type { Announcements, Database, Session, SignUpRules } from '@loadwright/planning';
import express, { type Express, type RequestHandler } from 'express';
import helmet from 'helmet';
import type { Logger } from 'pino';
import { Context } from '../graphql/context.ts';
import { dashboardFiles } from './dashboard-files.ts';
import { downloadRoutes } from './downloads/download-routes.ts';
import { answerFailures } from './failures/send-failure.ts';
import { graphqlRoute } from './graphql-route.ts';
import { type GraphqlSocket, graphqlSocket } from './graphql-socket.ts';
import { jsonBody } from './limits/json-body.ts';
import { healthRoutes } from './monitoring/health-routes.ts';
import { newTrace, withTrace } from './monitoring/request-trace.ts';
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

/** The request handler, and what takes its WebSockets. */
export type App = Express & { sockets: GraphqlSocket };

export async function createApp(options: AppOptions): Promise<App> {
  const { db, announcements, site, openSignUp, dashboardFolder, log } = options;
  const rules: SignUpRules = { loopbackOnly: isPrivate(site), openSignUp };
  const { routes: signInRoutes, sessionOf } = await createSignIn(db, site, rules, log, options.signIn);
  const contextOf = (session: Session): Context => new Context(session, rules, announcements, options.signIn);

  const app = express();
  app.use((request, response, next) => {
    const trace = newTrace(request.headers['x-request-id']);
    response.set('x-request-id', trace.id);
    withTrace(trace, next);
  });
  app.use(securityHeaders());
  app.use(healthRoutes(db));
  app.all('/api/auth/{*route}', jsonBody('signInBodyBytes'), signInRoutes);
  app.all('/graphql', ownPagesOnly(site), await graphqlRoute({ sessionOf, contextOf, log }));
  app.use('/downloads', downloadRoutes(sessionOf));
  app.use(dashboardFiles(dashboardFolder));
  app.use(answerFailures(log));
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
