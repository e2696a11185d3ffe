import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import express, { type Router } from 'express';
import { allowInlineScripts } from './inline-scripts.ts';

/** Serves the exported dashboard: `/plans` is `plans.html`, although the export has a `plans` folder beside it. */
export function dashboardFiles(folder: string): Router {
  const router = express.Router();
  const lasting = { immutable: true, maxAge: '1y', redirect: false };
  router.use('/_next/static', express.static(join(folder, '_next/static'), lasting));
  router.get(/^(\/[a-z-]+)+\/?$/, (request, _, next) => {
    request.url = `${request.path.replace(/\/$/, '')}.html`;
    next();
  });
  router.use(express.static(folder, { redirect: false, setHeaders: allowInlineScripts }));
  router.get('/{*page}', async (_, response) => {
    const page = join(folder, '404.html');
    const file = await stat(page).catch(() => undefined);
    if (file) allowInlineScripts(response, page, file);
    response.status(404).sendFile('404.html', { root: folder });
  });
  return router;
}
