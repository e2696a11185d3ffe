import { CombinedGraphQLErrors } from '@apollo/client';

export interface Fault {
  message: string;
  code?: string;
  field?: string[] | null;
}

export function faultOf(error: unknown): Fault {
  if (CombinedGraphQLErrors.is(error)) return { message: error.errors[0].message };
  return { message: 'The server did not answer. Check that it is running, and try again.' };
}
