import type { Announcements, Database, Session, SignUpRules } from '@loadwright/planning';
import express, { type Express } from 'express';
import type { Logger } from 'pino';
import { Context } from '../graphql/context.ts';
import { ownPagesOnly, securityHeaders } from './browser-guards.ts';
import { dashboardFiles } from './dashboard-files.ts';
import { downloadRoutes } from './downloads/download-routes.ts';
import { answerFailures } from './failures/send-failure.ts';
import { graphqlRoute } from './graphql-route.ts';
import { type GraphqlSocket, graphqlSocket } from './graphql-socket.ts';
import { jsonBody } from './limits/json-body.ts';
import { healthRoutes } from './monitoring/health-routes.ts';
import { metricsRoute } from './monitoring/metrics-route.ts';
import { requestRecorder, traceRequests } from './monitoring/record-requests.ts';
import { createSignIn, type SignInOptions } from './sign-in.ts';
import { isPrivate, type Site } from './site.ts';

export interface AppOptions {
  db: Database;
  announcements: Announcements;
  site: Site;
  openSignUp: boolean;
  signIn?: SignInOptions;
  /** Whose `X-Forwarded-For` to believe: how many proxies stand in front, or their addresses and networks. */
  trustedProxies?: number | string[];
  /** Without one, `/metrics` is off. */
  metricsToken?: string;
  /** The exported dashboard. */
  dashboardFolder: string;
  log: Logger;
}

/** The request handler, and what takes its WebSockets. */
export type App = Express & { sockets: GraphqlSocket };

export async function createApp(options: AppOptions): Promise<App> {
  const { db, announcements, site, openSignUp, dashboardFolder, log, trustedProxies, metricsToken } = options;
  const rules: SignUpRules = { loopbackOnly: isPrivate(site), openSignUp };
  const { routes: signInRoutes, sessionOf } = await createSignIn(db, site, rules, log, options.signIn);
  const contextOf = (session: Session): Context => new Context(session, rules, announcements, options.signIn);

  const metrics = metricsToken ? (await import('./monitoring/metrics.ts')).createMetrics(db) : undefined;
  const record = requestRecorder(log, metrics);

  const app = express();
  app.set('trust proxy', trustedProxies ?? false);
  app.use(traceRequests(record));
  app.use(securityHeaders(site));
  app.use(healthRoutes(db));
  app.get('/metrics', metricsRoute(metrics, metricsToken));
  app.all('/api/auth/{*route}', jsonBody('signInBodyBytes'), signInRoutes);
  app.all('/graphql', ownPagesOnly(site), await graphqlRoute({ sessionOf, contextOf, log }));
  app.use('/downloads', downloadRoutes(sessionOf));
  app.use(dashboardFiles(dashboardFolder));
  app.use(answerFailures(log));
  return Object.assign(app, { sockets: graphqlSocket(site, { sessionOf, contextOf, log, record }) });
}
