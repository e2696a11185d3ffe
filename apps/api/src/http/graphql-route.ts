import {
  ApolloServer,
  type GraphQLRequestContextDidResolveOperation,
  type GraphQLRequestContextWillSendResponse,
} from '@apollo/server';
import { unwrapResolverError } from '@apollo/server/errors';
import {
  ApolloServerPluginCacheControlDisabled,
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
import { UNAVAILABLE } from './failures/failure.ts';
import { explainThrown, withoutMisleadingData } from './failures/graphql-errors.ts';
import { identifyCaller } from './identify-caller.ts';
import { jsonBody } from './limits/json-body.ts';
import { excessCost } from './limits/query-cost.ts';
import { checkShape } from './limits/query-shape.ts';
import { noteInTrace, noteOperation } from './monitoring/request-trace.ts';
import { schema } from './served-schema.ts';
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
      // It would watch every field, only to find that no answer may be stored.
      ApolloServerPluginCacheControlDisabled(),
      ApolloServerPluginLandingPageDisabled(),
      ApolloServerPluginUsageReportingDisabled(),
      ApolloServerPluginSchemaReportingDisabled(),
      { requestDidStart: async () => ({ didResolveOperation: admitOperation, willSendResponse: finishAnswer }) },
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
    checkQuery,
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

/** Before Apollo sees the query, because validating a crafted one is what takes long. */
const checkQuery: RequestHandler = ({ method, body, url }, _response, next) => {
  const query = method === 'GET' ? new URLSearchParams(url.replace(/^[^?]*/, '')).get('query') : body?.query;
  if (typeof query === 'string') checkShape(query);
  next();
};

async function admitOperation({
  operation,
  document,
  request,
  contextValue,
}: GraphQLRequestContextDidResolveOperation<Context>): Promise<void> {
  if (!operation) return;
  noteOperation(schema, operation);
  contextValue.readsOnce = operation.operation === 'query';
  if (operation.operation === 'subscription') {
    const message = 'A subscription needs a WebSocket: connect to this path with the graphql-transport-ws protocol.';
    throw new GraphQLError(message, { extensions: { code: 'BAD_REQUEST', http: { status: 400 } } });
  }
  const excess = excessCost(schema, document, operation, request.variables);
  if (!excess) return;
  const { message, code, details, status } = excess.failure;
  throw new GraphQLError(message, { extensions: { code, ...details, http: { status } } });
}

async function finishAnswer({ response }: GraphQLRequestContextWillSendResponse<Context>): Promise<void> {
  const { body, http } = response;
  http.headers.set('cache-control', 'no-store');
  if (body.kind !== 'single') return;
  body.singleResult = withoutMisleadingData(body.singleResult);
  const code = body.singleResult.errors?.[0].extensions?.code as string | undefined;
  noteInTrace({ errorCode: code });
  if (code !== UNAVAILABLE.code || body.singleResult.data) return;
  http.status = UNAVAILABLE.status;
  http.headers.set('retry-after', `${UNAVAILABLE.retryAfterSeconds}`);
}
