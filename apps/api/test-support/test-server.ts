import { once } from 'node:events';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { Announcements } from '@loadwright/planning';
import { pino } from 'pino';
import { testDatabase } from '../../../packages/db/test-support/test-database.ts';
import { startWorker } from '../../worker/src/index.ts';
import { createApp } from '../src/index.ts';
import { Client } from './client.ts';

/**
 * The API and a worker, on a loopback port and a database of their own. `site` is what the API is told, and
 * `settings` go to `createApp`.
 */
export async function testServer({
  openSignUp = true,
  worker = true,
  site = {},
  signIn = undefined,
  database: given = undefined,
  settings = {},
  logLevel = 'error',
} = {}) {
  const database = given ?? (await testDatabase());
  const { db, pool } = database;
  const logged: string[] = [];
  const log = pino({ level: logLevel }, { write: (line) => logged.push(line) });
  const server = createServer({ keepAliveTimeout: 120_000 }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  const dashboardFolder = fileURLToPath(new URL('../../web/out', import.meta.url));
  const announcements = new Announcements(pool);
  const app = await createApp({
    db,
    announcements,
    site: { host: '127.0.0.1', port, ...site },
    openSignUp,
    signIn,
    dashboardFolder,
    log,
    ...settings,
  });
  server.on('request', app).on('upgrade', app.sockets.upgrade);
  const addWorker = () => startWorker({ db, pool, concurrency: 2, log });
  const running = worker ? await addWorker() : undefined;
  const url = `http://127.0.0.1:${port}`;

  return {
    url,
    db,
    pool,
    logged,
    addWorker,
    stranger: () => new Client(url),
    async person() {
      const client = new Client(url);
      await client.signUp();
      return client;
    },
    async close() {
      app.sockets.close();
      announcements.close();
      server.close().closeAllConnections();
      await running?.stop();
      await database.close();
    },
  };
}
