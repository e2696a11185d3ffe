import { join } from 'node:path';
import { accountFor } from '../../../packages/db/src/embedded/cluster.ts';
import { Installation } from '../../../packages/db/src/embedded/installation.ts';
import { launchServer, type Server } from '../../../packages/db/src/embedded/launch-server.ts';
import { startEmbeddedPostgres } from '../../../packages/db/src/index.ts';
import { until } from './deployment.ts';

/** An empty PostgreSQL that the command does not manage, and that a test stops and starts. It begins stopped. */
export async function outsidePostgres(deployment) {
  const folder = deployment.folder();
  const { url, stop } = await startEmbeddedPostgres(folder);
  await stop();
  const { password, port } = new URL(url);
  const cluster = join(folder, 'postgres');
  const installation = await Installation.prepare(await accountFor(cluster));
  const site = { installation, cluster, password, logFile: join(folder, 'postgres.log') };
  let server: Server | undefined;
  deployment.onClose(async () => {
    await server?.stop();
    await installation.dispose();
  });
  return {
    url,
    async start() {
      server = await until(() => launchServer(site, Number(port)));
    },
    stop: () => server.stop(),
  };
}
