import { Refusal } from '@loadwright/planning';
import type { GraphQLFormattedError } from 'graphql';
import type { Logger } from 'pino';

export const OUR_FAULT = 'Something went wrong on the server. Try again; its log has the cause.';

/** What a resolver threw, as its caller may see it: a refusal keeps its words, and anything else is only logged. */
export function explainThrown(formatted: GraphQLFormattedError, error: unknown, log: Logger): GraphQLFormattedError {
  if (error instanceof Refusal)
    return { ...formatted, message: error.message, extensions: { code: error.errors[0].code } };
  log.error({ err: error, path: formatted.path }, 'A request failed');
  return { ...formatted, message: OUR_FAULT, extensions: { code: 'INTERNAL_SERVER_ERROR' } };
}
