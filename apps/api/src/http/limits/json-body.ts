import express, { type RequestHandler } from 'express';
import { RequestFailure } from '../failures/failure.ts';
import { LIMITS, type LimitName, overLimit } from './limits.ts';
import { nestsTooDeep, tooDeeplyNested } from './nesting.ts';

/** Reads a JSON body, and keeps none of one that is over the limit. A compressed one counts as unpacked. */
export function jsonBody(limit: LimitName, advice: string = ''): RequestHandler {
  const read = express.json({ limit: LIMITS[limit] });
  const tooLarge = (): Error =>
    overLimit(limit, (most) => `The request is larger than the limit of ${most} bytes${advice}.`, { status: 413 });
  return (request, response, next) => {
    // The parser would wait for all of it before it answered.
    if (Number(request.headers['content-length']) > LIMITS[limit]) return next(tooLarge());
    // Whatever reads another kind of body would take any length of it.
    if (request.headers['transfer-encoding'] && !request.is('json'))
      return next(
        new RequestFailure({ status: 411, code: 'BAD_REQUEST', message: 'Send JSON, or give a Content-Length.' }),
      );
    read(request, response, (error) => {
      if (!error && nestsTooDeep(request.body)) return next(tooDeeplyNested());
      if (error?.type === 'entity.too.large') return next(tooLarge());
      if (error?.type !== 'entity.parse.failed') return next(error);
      next(new RequestFailure({ status: 400, code: 'BAD_REQUEST', message: 'The request’s body is not valid JSON.' }));
    });
  };
}
