import { Refusal, type RefusalCode, refuse } from '@loadwright/planning';
import { UnwritableTable } from '@loadwright/sheets';
import express, { type ErrorRequestHandler, type RequestHandler, type Router } from 'express';
import { RequestFailure } from '../failures/failure.ts';
import { identifyCaller, unauthenticated } from '../identify-caller.ts';
import type { SessionOf } from '../sign-in.ts';
import { attachment } from './attachment.ts';
import type { DownloadFormat } from './download.ts';
import { DOWNLOADS, type DownloadRoute } from './download-table.ts';

const CONTENT_TYPES: Record<DownloadFormat, string> = {
  csv: 'text/csv; charset=utf-8',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  json: 'application/json; charset=utf-8',
  pdf: 'application/pdf',
};
const STATUSES: Record<RefusalCode, number> = {
  INVALID: 400,
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  CONFLICT: 409,
  STALE: 409,
};

export function downloadRoutes(sessionOf: SessionOf): Router {
  const router = express.Router();
  router.use((_request, response, next) => {
    response.set('cache-control', 'no-store');
    next();
  });
  for (const route of DOWNLOADS) router.get(route.path, serve(route, sessionOf));
  router.use(() => refuse('NOT_FOUND', 'There is no such download.'));
  router.use(explainRefusal);
  return router;
}

function serve({ format, download }: DownloadRoute, sessionOf: SessionOf): RequestHandler {
  return async (request, response) => {
    const { params, url } = request;
    const session = await identifyCaller(sessionOf, request, response);
    if (session.userId === null) throw unauthenticated('Sign in first.');
    const query = new URLSearchParams(url.replace(/^[^?]*/, ''));
    const { name, bytes } = await download({ session, id: `${params.id}`, format, query });
    response.set({
      'content-type': CONTENT_TYPES[format],
      'content-disposition': attachment(name, format),
      'content-length': `${bytes.byteLength}`,
    });
    response.end(bytes);
  };
}

const explainRefusal: ErrorRequestHandler = (error, _request, _response, next) => {
  const { message } = error;
  if (error instanceof UnwritableTable) return next(new RequestFailure({ status: 422, code: 'INVALID', message }));
  if (!(error instanceof Refusal)) return next(error);
  const [{ code }] = error.errors;
  next(new RequestFailure({ status: STATUSES[code], code, message }));
};
