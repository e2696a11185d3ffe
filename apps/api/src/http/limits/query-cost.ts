import { DEFAULT_PAGE_SIZE, LARGEST_PAGE_SIZE } from '@loadwright/planning';
import {
  type DocumentNode,
  type FieldNode,
  type GraphQLField,
  type GraphQLNamedType,
  type GraphQLObjectType,
  type GraphQLSchema,
  getNamedType,
  getNullableType,
  isAbstractType,
  isListType,
  isObjectType,
  Kind,
  type OperationDefinitionNode,
  valueFromASTUntyped,
} from 'graphql';
import type { RequestFailure } from '../failures/failure.ts';
import { fieldCost, isPaged } from './field-cost.ts';
import { LIMITS, overLimit } from './limits.ts';
import { fragmentsOf, mergeSelections } from './merge-selections.ts';

type Variables = Readonly<Record<string, unknown>> | null | undefined;
/** Where a value stands: in a page at any depth, and perhaps as the connection itself. */
type Place = { inPage?: boolean; pageSize?: number };
type Parents = readonly (FieldNode | OperationDefinitionNode)[];

/** A list without `first` may have any length. The meter counts what it turns out to have. */
const ASSUMED_LENGTH = 5;
/** The meter does not see introspection, so the estimate alone must bound it. */
const SCHEMA_COST = 1_000_000;
const OUTER_PAGE = { unstated: DEFAULT_PAGE_SIZE, most: LARGEST_PAGE_SIZE };
/** A script that exports everything asks for the largest page at each level, and the inner ones are seldom full. */
const INNER_PAGE = { unstated: ASSUMED_LENGTH, most: DEFAULT_PAGE_SIZE };

export function excessCost(...query: Parameters<typeof estimateCost>): RequestFailure | undefined {
  const cost = estimateCost(...query);
  if (cost <= LIMITS.cost) return undefined;
  const advice = 'Ask for smaller pages with `first`, or nest fewer lists.';
  return overLimit(
    'cost',
    (most) => `The query’s cost of ${cost.toLocaleString('en')} is over the limit of ${most}. ${advice}`,
  );
}

/** What a valid operation may well cost: each field's cost, times the lengths of the lists around it. */
export function estimateCost(
  schema: GraphQLSchema,
  document: DocumentNode,
  operation: OperationDefinitionNode,
  variables: Variables,
): number {
  const fragments = fragmentsOf(document);

  function costOfValue(type: GraphQLNamedType | null | undefined, parents: Parents, place: Place = {}): number {
    if (isAbstractType(type))
      return Math.max(0, ...schema.getPossibleTypes(type).map((one) => costOfValue(one, parents, place)));
    if (!isObjectType(type)) return 0;
    const names = [type, ...type.getInterfaces()].map(({ name }) => name);
    const { fields } = mergeSelections(parents, fragments, (name) => names.includes(name));
    return fields.reduce((sum, same) => sum + costOfField(type, same, place), 1);
  }

  function costOfField(parent: GraphQLObjectType, same: FieldNode[], { inPage, pageSize }: Place): number {
    const name = same[0].name.value;
    if (name === '__schema') return SCHEMA_COST + costOfValue(schema.getType('__Schema'), same);
    if (name === '__type') return costOfValue(schema.getType('__Type'), same);
    const field = parent.getFields()[name];
    if (!field) return 1;
    const first = firstOf(field, same[0], inPage ? INNER_PAGE : OUTER_PAGE);
    const each = costOfValue(
      getNamedType(field.type),
      same,
      isPaged(field) ? { inPage: true, pageSize: first } : { inPage },
    );
    if (!isListType(getNullableType(field.type))) return fieldCost(parent, field) + each;
    const allTypes = parent.name === '__Schema' && name === 'types';
    const length = allTypes ? Object.keys(schema.getTypeMap()).length : (first ?? pageSize ?? ASSUMED_LENGTH);
    return fieldCost(parent, field) + length * each;
  }

  /** Undefined for a field that takes no `first`. One that is out of range is refused later, in its own words. */
  function firstOf(
    field: GraphQLField<unknown, unknown>,
    node: FieldNode,
    { unstated, most }: typeof OUTER_PAGE,
  ): number | undefined {
    const declared = field.args.find(({ name }) => name === 'first');
    if (!declared) return undefined;
    let written = node.arguments?.find(({ name }) => name.value === 'first')?.value;
    if (written?.kind === Kind.VARIABLE && variables?.[written.name.value] === undefined) {
      const wanted = written.name.value;
      written = operation.variableDefinitions?.find(({ variable }) => variable.name.value === wanted)?.defaultValue;
    }
    const first = written ? valueFromASTUntyped(written, variables) : declared.defaultValue;
    return typeof first === 'number' ? Math.min(Math.max(first, 0), most) : unstated;
  }

  return costOfValue(schema.getRootType(operation.operation), [operation]);
}
