import { AsyncLocalStorage } from 'node:async_hooks';
import { randomUUID } from 'node:crypto';
import { type GraphQLSchema, Kind, type OperationDefinitionNode } from 'graphql';

/** What is learnt about a request on its way, for its line in the log and for the metrics. */
export interface Trace {
  id: string;
  /** The name that the client gave its GraphQL operation. */
  operation?: string;
  /** The operation's first root field, such as `Mutation.runStart`. Unlike its name, the client cannot make one up. */
  field?: string;
  userId?: string;
  errorCode?: string;
  /** An error that better-auth caught. */
  swallowed?: Error;
  startedAt: number;
  loggedCauses: Set<string>;
}

const WELL_FORMED_ID = /^[\w.:=-]{1,128}$/;
const LONGEST_NAME = 100;
const traces = new AsyncLocalStorage<Trace>();

/** A proxy's or a client's own id is kept, so that one id leads through all of their logs. */
export function newTrace(offeredId?: unknown): Trace {
  const id = typeof offeredId === 'string' && WELL_FORMED_ID.test(offeredId) ? offeredId : randomUUID();
  return { id, startedAt: performance.now(), loggedCauses: new Set() };
}

export const withTrace = <Result>(trace: Trace, work: () => Result): Result => traces.run(trace, work);

export const currentTrace = (): Trace | undefined => traces.getStore();

export function noteInTrace(facts: Partial<Trace>): void {
  Object.assign(currentTrace() ?? {}, facts);
}

/** For an operation that has passed validation, so that its field is one of the schema's. */
export function noteOperation(schema: GraphQLSchema, { name, operation, selectionSet }: OperationDefinitionNode): void {
  const root = schema.getRootType(operation);
  const first = selectionSet.selections.find((selection) => selection.kind === Kind.FIELD);
  noteInTrace({
    operation: name?.value.slice(0, LONGEST_NAME),
    field: root && first ? `${root.name}.${first.name.value}` : undefined,
  });
}
