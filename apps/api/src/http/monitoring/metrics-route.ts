import { createHash, timingSafeEqual } from 'node:crypto';
import type { RequestHandler } from 'express';
import { RequestFailure } from '../failures/failure.ts';
import { unauthenticated } from '../identify-caller.ts';
import type { Metrics } from './metrics.ts';

/** Hashes are equally long, so comparing them gives away neither the token nor its length. */
const hashOf = (text: string): Buffer => createHash('sha256').update(text).digest();

export function metricsRoute(metrics?: Metrics, token?: string): RequestHandler {
  return async ({ headers }, response) => {
    if (!metrics || !token) {
      const message = 'Metrics are off. Set LOADWRIGHT_METRICS_TOKEN to turn them on.';
      throw new RequestFailure({ status: 404, code: 'NOT_FOUND', message });
    }
    const offered = /^Bearer +(.*)$/i.exec(headers.authorization ?? '')?.[1] ?? '';
    if (!timingSafeEqual(hashOf(offered), hashOf(token)))
      throw unauthenticated('Send the metrics token as “Authorization: Bearer …”.');
    const text = await metrics.render();
    response.set({ 'content-type': metrics.contentType, 'cache-control': 'no-store' }).end(text);
  };
}
