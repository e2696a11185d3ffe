import { CombinedGraphQLErrors, ServerError } from '@apollo/client';
import type { GraphQLFormattedError } from 'graphql';

export interface Fault {
  message: string;
  code?: string;
  field?: string[] | null;
}

const NO_ANSWER = 'The server did not answer. Check that it is running, and try again.';

export function faultOf(error: unknown): Fault {
  if (CombinedGraphQLErrors.is(error)) return faultFrom(error.errors[0]);
  return (ServerError.is(error) && explanationIn(error.bodyText)) || { message: NO_ANSWER };
}

function faultFrom({ message, extensions }: GraphQLFormattedError): Fault {
  return { message, code: extensions?.code as string | undefined };
}

/** The server words its refusals and outages. A proxy's error page is no JSON. */
function explanationIn(body: string): Fault | undefined {
  try {
    return faultFrom(JSON.parse(body).errors[0]);
  } catch {
    return undefined;
  }
}

/** A failed read shows where its data would. */
export function reportedByQuery(): void {}
