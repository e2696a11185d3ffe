import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import { useServer } from 'graphql-ws/use/ws';
import { WebSocket, WebSocketServer } from 'ws';
import { LIMITS } from './limits/limits.ts';
import { type Site, trustedOrigins } from './site.ts';
import { type SocketOptions, socketOperations } from './socket-operations.ts';

export interface GraphqlSocket {
  /** For an HTTP server's `upgrade` event. */
  upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void;
  /** Ends every subscription. Clients come back by themselves, to this server or another. */
  close(): void;
}

const GOING_AWAY = 1001;
const TOO_BIG = 1009;
const CLOSING_MS = 1000;

/** ws closes on a message that is too large, and gives no reason. */
class ExplainingSocket extends WebSocket {
  override close(code?: number, reason?: string | Buffer): void {
    const most = LIMITS.socketMessageBytes.toLocaleString('en');
    super.close(code, code === TOO_BIG ? `The message is larger than the limit of ${most} bytes.` : reason);
  }
}

/** GraphQL over a WebSocket at `/graphql`, by the graphql-transport-ws protocol. */
export function graphqlSocket(site: Site, options: SocketOptions): GraphqlSocket {
  const server = new WebSocketServer({
    noServer: true,
    maxPayload: LIMITS.socketMessageBytes,
    WebSocket: ExplainingSocket,
  });
  // Outside "production", graphql-ws would close a socket with the message of whatever was thrown.
  useServer({ ...socketOperations(options), isProd: true }, server);
  // It would also print a stack for each malformed frame, which anyone can send. ws closes the socket by itself.
  server.on('connection', (socket) =>
    socket.removeAllListeners('error').on('error', ({ message }) => options.log.debug(`A WebSocket broke: ${message}`)),
  );

  return {
    upgrade(request, socket, head) {
      const { origin, host } = request.headers;
      // A browser sends cookies with a WebSocket from any page.
      const foreign = origin !== undefined && !trustedOrigins(site, host).includes(origin);
      const refusal = request.url?.split('?')[0] === '/graphql' ? foreign && '403 Forbidden' : '404 Not Found';
      if (!refusal) return server.handleUpgrade(request, socket, head, (ws) => server.emit('connection', ws, request));
      socket.on('error', () => socket.destroy());
      socket.end(`HTTP/1.1 ${refusal}\r\nConnection: close\r\nContent-Length: 0\r\n\r\n`, () => socket.destroy());
    },
    close() {
      server.close();
      for (const client of server.clients) {
        client.close(GOING_AWAY, 'The server is stopping.');
        setTimeout(() => client.terminate(), CLOSING_MS).unref();
      }
    },
  };
}
