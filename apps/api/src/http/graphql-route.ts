import {
  ApolloServer,
  type GraphQLRequestContextDidResolveOperation,
  type GraphQLRequestContextWillSendResponse,
} from '@apollo/server';
import { unwrapResolverError } from '@apollo/server/errors';
import {
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import { expressMiddleware } from '@as-integrations/express5';
import { Refusal, type Session } from '@loadwright/planning';
import type { RequestHandler } from 'express';
import { GraphQLError, type GraphQLFormattedError } from 'graphql';
import type { Logger } from 'pino';
import type { Context } from '../graphql/context.ts';
import { schema } from '../schema/index.ts';
import { UNAVAILABLE } from './failures/failure.ts';
import { explainThrown } from './failures/graphql-errors.ts';
import { identifyCaller } from './identify-caller.ts';
import { jsonBody } from './limits/json-body.ts';
import { noteInTrace } from './monitoring/request-trace.ts';
import type { SessionOf } from './sign-in.ts';

export interface GraphqlOptions {
  sessionOf: SessionOf;
  contextOf(session: Session): Context;
  log: Logger;
}

export async function graphqlRoute({ sessionOf, contextOf, log }: GraphqlOptions): Promise<RequestHandler[]> {
  const server = new ApolloServer<Context>({
    schema,
    introspection: true,
    includeStacktraceInErrorResponses: false,
    stopOnTerminationSignals: false,
    logger: log,
    plugins: [
      ApolloServerPluginLandingPageDisabled(),
      ApolloServerPluginUsageReportingDisabled(),
      ApolloServerPluginSchemaReportingDisabled(),
      { requestDidStart: async () => ({ didResolveOperation: refuseSubscriptions, willSendResponse: reportOutage }) },
    ],
    formatError(formatted: GraphQLFormattedError, thrown: unknown): GraphQLFormattedError {
      const error = unwrapResolverError(thrown);
      const unexplained = formatted.extensions?.code === 'INTERNAL_SERVER_ERROR';
      // graphql's own complaint about a whole operation, which has no code.
      if (unexplained && !formatted.path && formatted.locations)
        return { ...formatted, extensions: { code: 'BAD_REQUEST' } };
      return unexplained || error instanceof Refusal ? explainThrown(formatted, error, log) : formatted;
    },
  });
  await server.start();
  return [
    readBody(sessionOf),
    expressMiddleware(server, { context: async ({ res }) => contextOf(res.locals.session) }),
  ];
}

/** Learns who is calling first, because only someone with an account has reason to send much. */
function readBody(sessionOf: SessionOf): RequestHandler {
  const ofMember = jsonBody('bodyBytes');
  const ofStranger = jsonBody('strangerBodyBytes', ' for a caller who is not signed in. Sign in first');
  return async (request, response, next) => {
    const session = await identifyCaller(sessionOf, request, response);
    response.locals.session = session;
    (session.userId === null ? ofStranger : ofMember)(request, response, next);
  };
}

/** An answer that the database's absence left empty is a 503 without `data`, so that no client takes it for a null. */
async function reportOutage({
  response: { body, http },
}: GraphQLRequestContextWillSendResponse<Context>): Promise<void> {
  if (body.kind !== 'single') return;
  const { data, errors = [] } = body.singleResult;
  noteInTrace({ errorCode: errors[0]?.extensions?.code as string | undefined });
  const outage = errors.find(({ extensions }) => extensions?.code === UNAVAILABLE.code);
  const produced = Object.entries(data ?? {}).some(([key, value]) => value !== null && key !== '__typename');
  if (!outage || produced) return;
  body.singleResult = { errors: [outage] };
  http.status = UNAVAILABLE.status;
  http.headers.set('retry-after', `${UNAVAILABLE.retryAfterSeconds}`);
}

async function refuseSubscriptions({ operation }: GraphQLRequestContextDidResolveOperation<Context>): Promise<void> {
  if (operation?.operation !== 'subscription') return;
  const message = 'A subscription needs a WebSocket: connect to this path with the graphql-transport-ws protocol.';
  throw new GraphQLError(message, { extensions: { code: 'BAD_REQUEST', http: { status: 400 } } });
}
