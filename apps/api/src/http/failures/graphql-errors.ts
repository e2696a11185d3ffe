import { Refusal } from '@loadwright/planning';
import type { GraphQLFormattedError } from 'graphql';
import type { Logger } from 'pino';
import { failureOf } from './failure.ts';

/** What a resolver threw, as its caller may see it: a refusal keeps its words, and anything else is only logged. */
export function explainThrown(formatted: GraphQLFormattedError, error: unknown, log: Logger): GraphQLFormattedError {
  if (error instanceof Refusal)
    return { ...formatted, message: error.message, extensions: { code: error.errors[0].code } };
  const { message, code, details } = failureOf(error, log, formatted.path);
  return { ...formatted, message, extensions: { code, ...details } };
}
