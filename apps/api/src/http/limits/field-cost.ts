import { type GraphQLField, type GraphQLObjectType, getNamedType } from 'graphql';

type Field = GraphQLField<unknown, unknown>;

/** The first pattern that matches `Type.field` gives its cost. */
const COSTS: [pattern: RegExp, cost: number][] = [
  // These go through all of a team's history or shipments, or through several whole versions.
  [/^Team\.(utilisation\w*|shipmentValues)$|^History\.(?!from$|to$|previous$)|^Query\.comparison$/, 10_000],
  [/^Mutation\./, 2000],
  // These go through one whole plan.
  [/^Plan\.suggestion$|^PlanVersion\.(staleChanges|editingBasis)$/, 1000],
];
/** Unlike other reads, pages are not batched: each parent's is a query of its own. */
const PAGE_COST = 200;

export const isPaged = ({ type }: Field): boolean => getNamedType(type).name.endsWith('Connection');

/** What it costs to resolve a field once, in units of one plain value. */
export function fieldCost(parent: GraphQLObjectType, field: Field): number {
  const coordinate = `${parent.name}.${field.name}`;
  return COSTS.find(([pattern]) => pattern.test(coordinate))?.[1] ?? (isPaged(field) ? PAGE_COST : 1);
}
