import { ApolloServer } from '@apollo/server';
import { unwrapResolverError } from '@apollo/server/errors';
import {
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import { expressMiddleware } from '@as-integrations/express5';
import { Refusal } from '@loadwright/planning';
import type { Request, RequestHandler, Response } from 'express';
import type { GraphQLFormattedError } from 'graphql';
import type { Logger } from 'pino';
import type { Context } from '../graphql/context.ts';
import { schema } from '../schema/index.ts';

export const OUR_FAULT = 'Something went wrong on the server. Try again; its log has the cause.';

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
    ],
    formatError(formatted: GraphQLFormattedError, thrown: unknown): GraphQLFormattedError {
      const error = unwrapResolverError(thrown);
      if (error instanceof Refusal) return { ...formatted, extensions: { code: error.errors[0].code } };
      if (formatted.extensions?.code !== 'INTERNAL_SERVER_ERROR') return formatted;
      // graphql's own complaint about a whole operation, such as a subscription, which has no code.
      if (!formatted.path && formatted.locations) return { ...formatted, extensions: { code: 'BAD_REQUEST' } };
      log.error({ err: error, path: formatted.path }, 'A request failed');
      return { ...formatted, message: OUR_FAULT, extensions: { code: 'INTERNAL_SERVER_ERROR' } };
    },
  });
  await server.start();
  return expressMiddleware(server, { context: ({ req, res }) => contextOf(req, res) });
}
