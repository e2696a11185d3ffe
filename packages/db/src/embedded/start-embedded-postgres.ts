import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { mkdir, readFile } from 'node:fs/promises';
import { type AddressInfo, createServer } from 'node:net';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { DatabaseSetupError } from '../database-setup-error.ts';
import { accountFor, createCluster, ensurePassword } from './cluster.ts';
import { Installation } from './installation.ts';
import { launchServer, type Server, type ServerSite } from './launch-server.ts';
import { clearAbandonedServer, databaseUrl } from './ownership.ts';

export interface EmbeddedPostgres {
  url: string;
  /** Settles when the server has ended for good. Unless it was asked to, with why it could not be started again. */
  ended: Promise<Error | undefined>;
  stop(): Promise<void>;
}

const START_ATTEMPTS = 3;
/** For causes that pass: a killed server's children, which finish their statements first, or a borrowed port. */
const PATIENT_ATTEMPTS = 60;
const PASSING_CAUSE = /shared memory block .* still in use|could not create any TCP\/IP sockets/;
const RETRY_MS = 1000;

/**
 * Starts real PostgreSQL on a free loopback port, with its files in `dataDir`, which is made if it is missing.
 * If it ends unasked, `onCrash` hears of it, and it is started again at the same address.
 */
export async function startEmbeddedPostgres(dataDir: string, onCrash?: () => void): Promise<EmbeddedPostgres> {
  const cluster = resolve(dataDir, 'postgres');
  const password = await mkdir(dataDir, { recursive: true, mode: 0o700 })
    .then(() => ensurePassword(dataDir))
    .catch((cause: Error) => {
      throw new DatabaseSetupError(`Cannot keep data in ${dataDir} (${cause.message}). Choose another --data-dir.`);
    });
  await clearAbandonedServer(cluster, password);
  const installation = await Installation.prepare(await accountFor(cluster));
  const site = { installation, cluster, password, logFile: join(dataDir, 'postgres.log') };
  try {
    if (!existsSync(cluster)) await createCluster(installation, cluster, password);
    return keepRunning(site, await startServer(site, freePort), onCrash);
  } catch (error) {
    await installation.dispose();
    throw error;
  }
}

function keepRunning(site: ServerSite, first: Server, onCrash?: () => void): EmbeddedPostgres {
  const stopping = new AbortController();
  const { signal } = stopping;
  const asked = once(signal, 'abort');
  async function supervise(): Promise<undefined> {
    for (let server = first; ; ) {
      await Promise.race([server.ended, asked]);
      if (signal.aborted) return server.stop().then(() => undefined);
      onCrash?.();
      server = await startServer(site, async () => first.port, signal);
    }
  }
  const ended = supervise().catch((error: Error) => (signal.aborted ? undefined : error));
  return {
    url: databaseUrl(site.password, first.port),
    ended,
    async stop(): Promise<void> {
      stopping.abort();
      await ended;
      await site.installation.dispose();
    },
  };
}

async function startServer(site: ServerSite, choosePort: () => Promise<number>, signal?: AbortSignal): Promise<Server> {
  const { cluster, password, logFile } = site;
  for (let attempt = 1; ; attempt++) {
    await clearAbandonedServer(cluster, password);
    const server = await launchServer(site, await choosePort());
    if (server) return server;
    const complaint = (await readFile(logFile, 'utf8')).split('\n').findLast((line) => /FATAL|PANIC/.test(line)) ?? '';
    if (attempt >= (PASSING_CAUSE.test(complaint) ? PATIENT_ATTEMPTS : START_ATTEMPTS))
      throw new DatabaseSetupError(`PostgreSQL did not start; see ${logFile}. ${complaint}`);
    await sleep(RETRY_MS, undefined, { signal });
  }
}

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await new Promise((resolve) => probe.close(resolve));
  return port;
}
