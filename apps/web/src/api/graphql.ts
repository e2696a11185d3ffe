import { initGraphQLTada } from 'gql.tada';
import type { introspection } from '../generated/graphql-env.d.ts';

export type { ResultOf, VariablesOf } from 'gql.tada';

/** A document whose result and variables are typed from `schema.graphql`. */
export const graphql = initGraphQLTada<{
  introspection: introspection;
  disableMasking: true;
  scalars: { ID: string; Date: string; DateTime: string; JSON: unknown };
}>();

export type Enum<Name extends keyof introspection['types']> = introspection['types'][Name] extends {
  enumValues: infer Values;
}
  ? Values
  : never;

/** The record of a `node` query, if it is of the expected type. */
export function nodeOf<Node extends { __typename: string }, Name extends Node['__typename']>(
  { node }: { node: Node | null },
  name: Name,
): Extract<Node, { __typename: Name }> | undefined {
  return node?.__typename === name ? (node as Extract<Node, { __typename: Name }>) : undefined;
}
