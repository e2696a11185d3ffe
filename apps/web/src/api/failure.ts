import { CombinedGraphQLErrors, ServerError } from '@apollo/client';

export interface Fault {
  message: string;
  code?: string;
  field?: string[] | null;
}

const NO_ANSWER = 'The server did not answer. Check that it is running, and try again.';

export function faultOf(error: unknown): Fault {
  if (CombinedGraphQLErrors.is(error)) return { message: error.errors[0].message };
  return { message: (ServerError.is(error) && explanationIn(error.bodyText)) || NO_ANSWER };
}

/** The server words its refusals and outages. A proxy's error page is no JSON. */
function explanationIn(body: string): string | undefined {
  try {
    return JSON.parse(body).errors[0].message;
  } catch {
    return undefined;
  }
}
