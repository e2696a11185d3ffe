import { toNodeHandler } from 'better-auth/node';
import { currentTrace, noteInTrace } from '../monitoring/request-trace.ts';
import { isDatabaseOutage } from './database-outage.ts';

export type AuthHandler = ReturnType<typeof toNodeHandler>;

/** For better-auth's logger, which is all that hears of the errors that it catches. */
export function noteSwallowed(details: unknown[]): void {
  const swallowed = details.find((detail) => detail instanceof Error);
  if (swallowed) noteInTrace({ swallowed });
}

/**
 * Throws what better-auth would hide. Without the database it says that an account could not be made, or even that
 * a session has ended while it lives on.
 */
export function authHandler(auth: { handler(request: Request): Promise<Response> }): AuthHandler {
  return toNodeHandler(async (request) => {
    const response = await auth.handler(request);
    const swallowed = currentTrace()?.swallowed;
    if (response.status >= 500 || isDatabaseOutage(swallowed)) throw swallowed ?? new Error(await response.text());
    return response;
  });
}
