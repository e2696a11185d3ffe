import { Refusal } from '@loadwright/planning';
import type { FormattedExecutionResult, GraphQLFormattedError } from 'graphql';
import type { Logger } from 'pino';
import { LIMIT_EXCEEDED } from '../limits/limits.ts';
import { failureOf, UNAVAILABLE } from './failure.ts';

/** What a resolver threw, as its caller may see it: a refusal keeps its words, and anything else is only logged. */
export function explainThrown(formatted: GraphQLFormattedError, error: unknown, log: Logger): GraphQLFormattedError {
  if (error instanceof Refusal)
    return { ...formatted, message: error.message, extensions: { code: error.errors[0].code } };
  const { message, code, details } = failureOf(error, log, formatted.path);
  return { ...formatted, message, extensions: { code, ...details } };
}

/**
 * Drops the data of an answer that was cut off at a limit, or that the database's absence left empty. A client might
 * take its nulls for facts, and `viewer: null` for having been signed out.
 */
export function withoutMisleadingData(result: FormattedExecutionResult): FormattedExecutionResult {
  const errorWith = (code: string): GraphQLFormattedError | undefined =>
    result.errors?.find(({ extensions }) => extensions?.code === code);
  const produced = Object.entries(result.data ?? {}).some(([key, value]) => value !== null && key !== '__typename');
  const cause = errorWith(LIMIT_EXCEEDED) ?? (produced ? undefined : errorWith(UNAVAILABLE.code));
  return cause ? { errors: [cause] } : result;
}
