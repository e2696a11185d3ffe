import { ApolloServer, type GraphQLRequestContextDidResolveOperation, HeaderMap } from '@apollo/server';
import { unwrapResolverError } from '@apollo/server/errors';
import {
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import { expressMiddleware } from '@as-integrations/express5';
import { Refusal } from '@loadwright/planning';
import type { Request, RequestHandler, Response } from 'express';
import { GraphQLError, type GraphQLFormattedError } from 'graphql';
import type { Logger } from 'pino';
import type { Context } from '../graphql/context.ts';
import { schema } from '../schema/index.ts';
import { explainThrown } from './graphql-errors.ts';

export async function graphqlRoute(
  contextOf: (request: Request, response: Response) => Promise<Context>,
  log: Logger,
): Promise<RequestHandler> {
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
      { requestDidStart: async () => ({ didResolveOperation: refuseSubscriptions }) },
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
  return expressMiddleware(server, { context: ({ req, res }) => contextOf(req, res).catch(refuseCaller) });
}

function refuseCaller(error: unknown): never {
  if (!(error instanceof Refusal)) throw error;
  const http = { status: 401, headers: new HeaderMap([['www-authenticate', 'Bearer']]) };
  throw new GraphQLError(error.message, { extensions: { code: 'UNAUTHENTICATED', http } });
}

async function refuseSubscriptions({ operation }: GraphQLRequestContextDidResolveOperation<Context>): Promise<void> {
  if (operation?.operation !== 'subscription') return;
  const message = 'A subscription needs a WebSocket: connect to this path with the graphql-transport-ws protocol.';
  throw new GraphQLError(message, { extensions: { code: 'BAD_REQUEST', http: { status: 400 } } });
}
