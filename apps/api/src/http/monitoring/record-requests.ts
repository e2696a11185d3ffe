import type { RequestHandler } from 'express';
import type { Logger } from 'pino';
import type { Metrics } from './metrics.ts';
import { newTrace, type Trace, withTrace } from './request-trace.ts';

export type Route = 'graphql' | 'socket' | 'auth' | 'downloads' | 'monitoring' | 'dashboard';

/** An operation on a socket has only its route. */
export interface Exchange {
  route: Route;
  method?: string;
  /** Without its query, which can hold an invitation's token or a sign-on code. */
  path?: string;
  status?: number;
  address?: string;
}

export type RecordRequest = (trace: Trace, exchange: Exchange) => void;

const ROUTES: [pattern: RegExp, route: Route][] = [
  [/^\/graphql\/?$/i, 'graphql'],
  [/^\/api\/auth\//i, 'auth'],
  [/^\/downloads\//i, 'downloads'],
  [/^\/(healthz|readyz|metrics)\/?$/i, 'monitoring'],
];
const QUIET: Route[] = ['monitoring', 'dashboard'];
const LONGEST_PATH = 200;
/** nginx's status for a client that left before its answer. */
const CLIENT_LEFT = 499;

export function requestRecorder(log: Logger, metrics?: Metrics): RecordRequest {
  return (trace, exchange) => {
    const { id: requestId, operation, field, userId, errorCode, startedAt } = trace;
    const { route, method = 'WS', path = '/graphql', status, address } = exchange;
    const durationMs = Math.round((performance.now() - startedAt) * 10) / 10;
    metrics?.countRequest({ route, field, status, errorCode }, durationMs / 1000);
    log[QUIET.includes(route) ? 'debug' : 'info'](
      { requestId, method, path, operation, field, status, errorCode, durationMs, userId, address },
      'Request',
    );
  };
}

/** Gives each request its id, and records it when it ends. */
export function traceRequests(record: RecordRequest): RequestHandler {
  return ({ headers, method, path, ip }, response, next) => {
    const trace = newTrace(headers['x-request-id']);
    const route = ROUTES.find(([pattern]) => pattern.test(path))?.[1] ?? 'dashboard';
    response.set('x-request-id', trace.id);
    response.once('close', () => {
      const status = response.writableFinished ? response.statusCode : CLIENT_LEFT;
      record(trace, { route, method, path: path.slice(0, LONGEST_PATH), status, address: ip });
    });
    withTrace(trace, next);
  };
}
