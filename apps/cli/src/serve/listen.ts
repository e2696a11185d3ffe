import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { App } from '@loadwright/api';
import { StartUpError } from './start-up-error.ts';

export interface Listener {
  port: number;
  /** Until this is called, every request is answered with 503. */
  serve(app: App): void;
  close(): Promise<void>;
}

const GRACE_MS = 5000;

/** Takes the port before anything else starts, so that a port in use is the first and only thing said. */
export async function listen(host: string, port: number): Promise<Listener> {
  let handle: RequestListener = (_, response) =>
    response.writeHead(503, { 'retry-after': '1' }).end('Loadwright is starting.\n');
  let sockets: App['sockets'] | undefined;
  const server = createServer((request, response) => handle(request, response)).listen(port, host);
  // Longer than clients and proxies keep theirs, so that none reuses a connection just as it closes.
  server.keepAliveTimeout = 75_000;
  await once(server, 'listening').catch(({ code, message }: NodeJS.ErrnoException) => {
    if (code === 'EADDRINUSE')
      throw new StartUpError(`Port ${port} is in use. Stop what uses it, or choose another with --port.`);
    throw new StartUpError(`Cannot listen on ${host}, port ${port} (${message}). Check --host and --port.`);
  });
  return {
    port: (server.address() as AddressInfo).port,
    serve(app: App): void {
      handle = app;
      sockets = app.sockets;
      server.on('upgrade', sockets.upgrade);
    },
    async close(): Promise<void> {
      sockets?.close();
      // A connection that is busy now becomes idle only later.
      const sweep = setInterval(() => server.closeIdleConnections(), 50);
      const deadline = setTimeout(() => server.closeAllConnections(), GRACE_MS);
      await new Promise((resolve) => server.close(resolve));
      clearInterval(sweep);
      clearTimeout(deadline);
    },
  };
}
