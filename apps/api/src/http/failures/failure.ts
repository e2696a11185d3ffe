import type { Logger } from 'pino';
import { loggableError } from '../monitoring/loggable-error.ts';
import { currentTrace } from '../monitoring/request-trace.ts';
import { isDatabaseOutage } from './database-outage.ts';

/** Why a request was not served, as its caller may see it. */
export interface Failure {
  status: number;
  code: string;
  message: string;
  /** More for `extensions`. */
  details?: Record<string, unknown>;
  retryAfterSeconds?: number;
}

/** Thrown to end a request with a failure that is already put in words. */
export class RequestFailure extends Error {
  constructor(readonly failure: Failure) {
    super(failure.message);
  }
}

export const UNAVAILABLE = {
  status: 503,
  code: 'UNAVAILABLE',
  message: 'The database does not answer. Try again in a moment.',
  retryAfterSeconds: 2,
} satisfies Failure;

const OUTAGE_LOG_PAUSE_MS = 10_000;
const outageLoggedAt = new WeakMap<Logger, number>();

/** The cause of a fault on our side goes to the log, and the caller gets only the id to find it by. */
export function failureOf(error: unknown, log: Logger, path?: readonly (string | number)[]): Failure {
  if (error instanceof RequestFailure) return error.failure;
  if (isDatabaseOutage(error)) {
    logOutage(error as Error, log);
    return UNAVAILABLE;
  }
  const trace = currentTrace();
  const requestId = trace?.id;
  // One broken field fails once for every row of a list.
  const cause = error instanceof Error ? error.message : `${error}`;
  if (!trace?.loggedCauses.has(cause)) log.error({ requestId, err: loggableError(error), path }, 'A request failed');
  trace?.loggedCauses.add(cause);
  const where = requestId ? `, under request ${requestId}` : '';
  const message = `Something went wrong on the server. Try again; its log has the cause${where}.`;
  return { status: 500, code: 'INTERNAL_SERVER_ERROR', message, details: { requestId } };
}

function logOutage({ message, code }: Error & { code?: string }, log: Logger): void {
  if (Date.now() - (outageLoggedAt.get(log) ?? 0) < OUTAGE_LOG_PAUSE_MS) return;
  outageLoggedAt.set(log, Date.now());
  log.warn({ cause: message.trim().split('\n').at(-1) || code }, 'The database does not answer');
}
