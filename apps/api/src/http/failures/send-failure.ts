import type { ErrorRequestHandler, Response } from 'express';
import type { Logger } from 'pino';
import { noteInTrace } from '../monitoring/request-trace.ts';
import { type Failure, failureOf } from './failure.ts';

/** Every route fails in GraphQL's shape. Clients of the sign-in routes look for `code` and `message` at the top. */
function sendFailure(response: Response, { status, code, message, details, retryAfterSeconds }: Failure): void {
  noteInTrace({ errorCode: code });
  if (retryAfterSeconds) response.set('retry-after', `${retryAfterSeconds}`);
  // The name under which sign-in first gave it.
  if (status === 429) response.set('x-retry-after', `${retryAfterSeconds}`);
  if (status === 401) response.set('www-authenticate', 'Bearer');
  const errors = [{ message, extensions: { code, ...details } }];
  const signingIn = response.req.originalUrl.startsWith('/api/auth/');
  response.status(status).json(signingIn ? { code, message, errors } : { errors });
}

export function answerFailures(log: Logger): ErrorRequestHandler {
  return (error, _request, response, _next) => {
    const unreadable = error?.status >= 400 && error.status < 500;
    const failure = unreadable
      ? { status: error.status, code: 'BAD_REQUEST', message: 'The request could not be read.' }
      : failureOf(error, log);
    if (response.headersSent) response.destroy();
    else sendFailure(response, failure);
  };
}
