import {
  type DocumentNode,
  GraphQLError,
  isExecutableDefinitionNode,
  Kind,
  Lexer,
  parse,
  type SelectionSetNode,
  Source,
  TokenKind,
} from 'graphql';
import { LRUCache } from 'lru-cache';
import { LIMITS, overLimit } from './limits.ts';
import { fragmentsOf, mergeSelections } from './merge-selections.ts';
import { tooDeeplyNested } from './nesting.ts';

const SENTENCES = {
  tokens: (most: string) => `The query is longer than the limit of ${most} tokens. Pass its data as variables.`,
  fields: (most: string) => `The query selects more than the limit of ${most} fields. Split it into several.`,
  repeats: (most: string) =>
    `The query repeats a field, or spreads fragments, more than the limit of ${most} times in one place.`,
  aliases: (most: string) => `The query has more than the limit of ${most} aliases. Split it into several.`,
  depth: (most: string) => `The query is deeper than the limit of ${most} levels.`,
};
const STEPS: Partial<Record<TokenKind, number>> = { '{': 1, '[': 1, '}': -1, ']': -1 };

/** How near a query comes to each limit. */
export type Shape = Record<keyof typeof SENTENCES, number>;

/** The dashboard sends the same few again and again. The size is in characters. */
const admitted = new LRUCache<string, Shape>({ maxSize: 500_000, sizeCalculation: (_, query) => query.length + 100 });

/**
 * Throws as soon as a query is over a limit, in time that is linear in its length. Validation is not, so this comes
 * first. Syntax errors are left to the caller's own parser.
 */
export function checkShape(query: string): Shape {
  const known = admitted.get(query);
  if (known) return known;
  const shape: Shape = { tokens: 0, fields: 0, repeats: 0, aliases: 0, depth: 0 };
  try {
    measureText(query, shape);
    measureDocument(parse(query, { noLocation: true }), shape);
  } catch (error) {
    if (!(error instanceof GraphQLError)) throw error;
  }
  admitted.set(query, shape);
  return shape;
}

function reach(shape: Shape, limit: keyof Shape, value: number): void {
  if (value > LIMITS[limit]) throw overLimit(limit, SENTENCES[limit]);
  shape[limit] = Math.max(shape[limit], value);
}

function measureText(query: string, shape: Shape): void {
  // The lexer keeps each comment, but passes over any number of them in one step.
  for (const _ of query.matchAll(/#[^\n\r]*/g)) reach(shape, 'tokens', shape.tokens + 1);
  const lexer = new Lexer(new Source(query));
  for (let nesting = 0; lexer.advance().kind !== TokenKind.EOF; ) {
    reach(shape, 'tokens', shape.tokens + 1);
    nesting += STEPS[lexer.token.kind] ?? 0;
    if (nesting > LIMITS.nesting) throw tooDeeplyNested();
  }
}

/** Every operation counts, and so does a fragment that none uses, because all of them are validated. */
function measureDocument(document: DocumentNode, shape: Shape): void {
  const fragments = fragmentsOf(document);
  const measured = new Set<object | undefined>();

  function measure(parents: readonly { selectionSet?: SelectionSetNode }[], depth: number): void {
    const { fields, spreads } = mergeSelections(parents, fragments);
    for (const name of spreads) if (name) measured.add(fragments.get(name));
    reach(shape, 'repeats', spreads.length);
    reach(shape, 'fields', shape.fields + spreads.length);
    for (const same of fields) {
      reach(shape, 'depth', depth);
      reach(shape, 'repeats', same.length);
      reach(shape, 'fields', shape.fields + same.length);
      if (same.some(({ alias }) => alias)) reach(shape, 'aliases', shape.aliases + 1);
      // Introspection unwraps a type by a long chain of these, which leads to one type only.
      measure(same, same[0].name.value === 'ofType' ? depth : depth + 1);
    }
  }

  const definitions = document.definitions.filter(isExecutableDefinitionNode);
  for (const kind of [Kind.OPERATION_DEFINITION, Kind.FRAGMENT_DEFINITION])
    for (const definition of definitions)
      if (definition.kind === kind && !measured.has(definition)) measure([definition], 1);
}
