import type { IncomingHttpHeaders } from 'node:http';
import { Refusal } from '@loadwright/planning';
import {
  type ExecutionArgs,
  type ExecutionResult,
  type FormattedExecutionResult,
  GraphQLError,
  type GraphQLFormattedError,
  getOperationAST,
  parse,
  validate,
} from 'graphql';
import { CloseCode, type Context as Connection, type ServerOptions, type SubscribePayload } from 'graphql-ws';
import type { Extra } from 'graphql-ws/use/ws';
import type { Context } from '../graphql/context.ts';
import { explainThrown, withoutMisleadingData } from './failures/graphql-errors.ts';
import type { GraphqlOptions } from './graphql-route.ts';
import { LIMITS, overLimit } from './limits/limits.ts';
import { nestsTooDeep, tooDeeplyNested } from './limits/nesting.ts';
import { excessCost } from './limits/query-cost.ts';
import { checkShape } from './limits/query-shape.ts';
import type { RecordRequest } from './monitoring/record-requests.ts';
import { newTrace, noteInTrace, noteOperation, type Trace, withTrace } from './monitoring/request-trace.ts';
import { schema } from './served-schema.ts';

export type SocketOptions = GraphqlOptions & { record: RecordRequest };

type Parameters = Record<string, unknown> | undefined;
type Caller = Connection<Parameters, Extra>;

/** Gives each operation on a socket the limits, the errors and the line in the log that it would have over HTTP. */
export function socketOperations({
  sessionOf,
  contextOf,
  log,
  record,
}: SocketOptions): ServerOptions<Parameters, Extra> {
  const operations = new WeakMap<SubscribePayload, Trace & { answered?: true }>();

  async function prepare(caller: Caller, payload: SubscribePayload): Promise<ExecutionArgs | readonly GraphQLError[]> {
    const { query, operationName, variables } = payload;
    if (Object.keys(caller.subscriptions).length > LIMITS.socketOperations)
      throw overLimit('socketOperations', (most) => `A connection takes at most ${most} subscriptions.`);
    if (nestsTooDeep(variables)) throw tooDeeplyNested();
    checkShape(query);
    const document = parse(query);
    const faults = validate(schema, document);
    if (faults.length > 0) return faults;
    const operation = getOperationAST(document, operationName);
    if (operation) noteOperation(schema, operation);
    const excess = operation && excessCost(schema, document, operation, variables);
    if (excess) throw excess;
    const session = await sessionOf(headersOf(caller));
    noteInTrace({ userId: session.userId ?? undefined });
    return { schema, document, contextValue: contextOf(session), operationName, variableValues: variables };
  }

  function explain(error: GraphQLError): GraphQLFormattedError {
    const { originalError } = error;
    const thrown = originalError && !(originalError instanceof GraphQLError);
    return thrown ? explainThrown(error.toJSON(), originalError, log) : error.toJSON();
  }

  /** An operation is recorded once, with its first answer. */
  function answer(payload: SubscribePayload, { data, errors }: ExecutionResult): FormattedExecutionResult {
    const trace = operations.get(payload) ?? newTrace();
    const result = withTrace(trace, () => withoutMisleadingData({ data, errors: errors?.map(explain) }));
    if (result.errors) trace.errorCode = `${result.errors[0].extensions?.code ?? 'BAD_REQUEST'}`;
    if (!('answered' in trace)) record(Object.assign(trace, { answered: true }), { route: 'socket' });
    return result;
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

  return {
    onSubscribe(caller, _id, payload) {
      const trace = newTrace();
      operations.set(payload, trace);
      return withTrace(trace, () => prepare(caller, payload)).catch((error) => [asGraphqlError(error)]);
    },
    async onNext(caller, _id, payload, { contextValue }, result) {
      try {
        if (await stillSignedIn(caller, contextValue as Context)) return answer(payload, result);
      } catch (error) {
        return answer(payload, { errors: [asGraphqlError(error as Error)] });
      }
      caller.extra.socket.close(CloseCode.Forbidden, 'Sign in again.');
      return {};
    },
    onError: (_caller, _id, payload, errors) => answer(payload, { errors }).errors,
  };
}

const asGraphqlError = (error: Error): GraphQLError =>
  error instanceof GraphQLError ? error : new GraphQLError(error.message, { originalError: error });

/** A browser cannot set a header on a WebSocket, so a token may come in the connection's parameters. */
function headersOf({ extra, connectionParams }: Caller): IncomingHttpHeaders {
  const authorization = connectionParams?.authorization ?? connectionParams?.Authorization;
  if (typeof authorization !== 'string') return extra.request.headers;
  // Unlike a real header, it could hold anything.
  return { authorization: authorization.trim().replace(/[^ -~]/g, '?') };
}
