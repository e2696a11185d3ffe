import type { IncomingHttpHeaders, IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import { Refusal, refuse, type Session } from '@loadwright/planning';
import { type ExecutionArgs, GraphQLError, type GraphQLFormattedError, parse, validate } from 'graphql';
import { CloseCode, type Context as Connection, type SubscribePayload } from 'graphql-ws';
import { type Extra, useServer } from 'graphql-ws/use/ws';
import type { Logger } from 'pino';
import { WebSocketServer } from 'ws';
import type { Context } from '../graphql/context.ts';
import { schema } from '../schema/index.ts';
import { explainThrown } from './failures/graphql-errors.ts';
import type { SessionOf } from './sign-in.ts';
import { type Site, trustedOrigins } from './site.ts';

export interface GraphqlSocket {
  /** For an HTTP server's `upgrade` event. */
  upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void;
  /** Ends every subscription. Clients come back by themselves, to this server or another. */
  close(): void;
}

interface SocketOptions {
  site: Site;
  sessionOf: SessionOf;
  contextOf(session: Session): Context;
  log: Logger;
}

type Caller = Connection<Record<string, unknown> | undefined, Extra>;

const LARGEST_MESSAGE_BYTES = 1024 * 1024;
const MOST_SUBSCRIPTIONS = 100;
const GOING_AWAY = 1001;
const CLOSING_MS = 1000;

/** GraphQL over a WebSocket at `/graphql`, by the graphql-transport-ws protocol. */
export function graphqlSocket({ site, sessionOf, contextOf, log }: SocketOptions): GraphqlSocket {
  const server = new WebSocketServer({ noServer: true, maxPayload: LARGEST_MESSAGE_BYTES });

  function explain(error: GraphQLError): GraphQLFormattedError {
    const { originalError } = error;
    const thrown = originalError && !(originalError instanceof GraphQLError);
    return thrown ? explainThrown(error.toJSON(), originalError, log) : error.toJSON();
  }

  async function prepare(caller: Caller, payload: SubscribePayload): Promise<ExecutionArgs | readonly GraphQLError[]> {
    if (Object.keys(caller.subscriptions).length > MOST_SUBSCRIPTIONS)
      refuse('INVALID', `A connection takes at most ${MOST_SUBSCRIPTIONS} subscriptions.`);
    const document = parse(payload.query);
    const faults = validate(schema, document);
    if (faults.length > 0) return faults;
    const contextValue = contextOf(await sessionOf(headersOf(caller)));
    return { schema, document, contextValue, operationName: payload.operationName, variableValues: payload.variables };
  }

  /** A socket outlasts a sign-out, a new password or a revoked token, so each message checks who listens. */
  async function stillSignedIn(caller: Caller, { session }: Context): Promise<boolean> {
    try {
      return (await sessionOf(headersOf(caller))).userId === session.userId;
    } catch (error) {
      if (error instanceof Refusal) return false;
      throw error;
    }
  }

  useServer(
    {
      onSubscribe: (caller, _, payload) =>
        prepare(caller, payload).catch((error) => [
          error instanceof GraphQLError ? error : new GraphQLError(error.message, { originalError: error }),
        ]),
      async onNext(caller, _id, _payload, { contextValue }, { data, errors }) {
        try {
          if (await stillSignedIn(caller, contextValue as Context)) return { data, errors: errors?.map(explain) };
        } catch (error) {
          return { errors: [explainThrown({ message: '' }, error, log)] };
        }
        caller.extra.socket.close(CloseCode.Forbidden, 'Sign in again.');
        return {};
      },
      onError: (_caller, _id, _payload, errors) => errors.map(explain),
    },
    server,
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

/** A browser cannot set a header on a WebSocket, so a token may come in the connection's parameters. */
function headersOf({ extra, connectionParams = {} }: Caller): IncomingHttpHeaders {
  const authorization = connectionParams.authorization ?? connectionParams.Authorization;
  return typeof authorization === 'string' ? { authorization } : extra.request.headers;
}
