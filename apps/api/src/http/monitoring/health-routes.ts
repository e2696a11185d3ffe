import type { Database } from '@loadwright/planning';
import express, { type Router } from 'express';
import { unlessSilent } from '../failures/database-outage.ts';
import { UNAVAILABLE } from '../failures/failure.ts';

const READY_WITHIN_MS = 2000;

export function healthRoutes(db: Database): Router {
  // Anyone may ask, so all who ask at once share one query.
  let probe: Promise<unknown> | undefined;
  const router = express.Router();
  router.get('/healthz', (_, response) => response.set('cache-control', 'no-store').json({ status: 'ok' }));
  router.get('/readyz', (_, response) => {
    probe ??= unlessSilent(db.$queryRaw`SELECT 1`, READY_WITHIN_MS).finally(() => {
      probe = undefined;
    });
    response.set('cache-control', 'no-store');
    return probe.then(
      () => response.json({ status: 'ok' }),
      () =>
        response
          .status(UNAVAILABLE.status)
          .set('retry-after', `${UNAVAILABLE.retryAfterSeconds}`)
          .json({ status: 'unavailable', reason: 'The database does not answer.' }),
    );
  });
  return router;
}
