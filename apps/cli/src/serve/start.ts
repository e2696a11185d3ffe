import { resolve } from 'node:path';
import { addressOf, createApp, isPrivate } from '@loadwright/api';
import { startEmbeddedPostgres } from '@loadwright/db';
import { Announcements, ensureSecret, signUpRequirement } from '@loadwright/planning';
import { appSettingsOf } from './app-settings.ts';
import { DASHBOARD_FOLDER } from './installed-files.ts';
import { listen } from './listen.ts';
import { openDatabase } from './open-database.ts';
import type { StartFlags } from './serve-commands.ts';
import { runService, type Service } from './service.ts';
import { addWorker } from './work.ts';

export function start(flags: StartFlags): Promise<never> {
  return runService(async (service) => {
    const { environment, log } = service;
    const dataDir = resolve(flags.dataDir);
    const listener = await listen(flags.host, flags.port);
    const url = environment.DATABASE_URL ?? (await embed(service, dataDir));
    const connection = await openDatabase(service, url, environment.LOADWRIGHT_DATABASE_WAIT_SECONDS);
    const { db } = connection;
    if (flags.worker) await addWorker(service, connection, { yieldsToServer: true });

    const site = { host: flags.host, port: listener.port, publicUrl: environment.LOADWRIGHT_PUBLIC_URL };
    const openSignUp = environment.LOADWRIGHT_OPEN_SIGN_UP;
    const announcements = new Announcements(connection.pool);
    service.onStop(async () => announcements.close());
    listener.serve(
      await createApp({
        ...appSettingsOf(environment),
        db,
        announcements,
        site,
        dashboardFolder: DASHBOARD_FOLDER,
        log,
      }),
    );
    service.onStop(listener.close);

    const address = addressOf(site);
    const lines = [
      `Loadwright is running at ${address}`,
      `  API:   ${address}/graphql (explore it at /graphiql)`,
      `  Data:  ${environment.DATABASE_URL ? 'the database in DATABASE_URL' : dataDir}`,
    ];
    if ((await signUpRequirement(db, { loopbackOnly: isPrivate(site), openSignUp })) === 'SETUP_TOKEN')
      lines.push(`  Set-up token, for the first account: ${await ensureSecret(db, 'setup-token')}`);
    console.log([...lines, 'Press Ctrl-C to stop.'].join('\n'));
  });
}

async function embed({ log, onStop, fail }: Service, dataDir: string): Promise<string> {
  const postgres = await startEmbeddedPostgres(dataDir, () =>
    log.error(`The embedded PostgreSQL ended, and is being started again. See postgres.log in ${dataDir}`),
  );
  onStop(postgres.stop);
  postgres.ended.then(
    (cause) => cause && fail(`The embedded PostgreSQL ended, and could not be started again. ${cause.message}`),
  );
  return postgres.url;
}
