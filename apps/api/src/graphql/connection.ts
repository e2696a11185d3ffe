import { DEFAULT_PAGE_SIZE, type Direction, LARGEST_PAGE_SIZE, type Page } from '@loadwright/planning';
import type { ArgumentRef } from '@pothos/core';
import { builder, describedEnum, type Types } from './builder.ts';
import { isRecordKind } from './node.ts';

type Optional<Value> = ArgumentRef<Types, Value | null | undefined>;
type Arguments = PothosSchemaTypes.InputFieldBuilder<Types, 'Arg'>;

const PageInfo = builder.objectRef<Awaited<ReturnType<Page<unknown>['slice']>>>('PageInfo').implement({
  description: 'Where a page ends.',
  fields: (t) => ({
    hasNextPage: t.exposeBoolean('hasNextPage', { description: 'Whether more follows.' }),
    hasPreviousPage: t.exposeBoolean('hasPreviousPage', {
      description: 'Whether this page was asked for with `after`.',
    }),
    startCursor: t.string({
      nullable: true,
      description: 'Of its first entry. Null on an empty page.',
      resolve: ({ edges }) => edges.at(0)?.cursor,
    }),
    endCursor: t.string({
      nullable: true,
      description: 'Pass it as `after` for the next page. Null on an empty page.',
      resolve: ({ edges }) => edges.at(-1)?.cursor,
    }),
  }),
});

export const SortDirection = describedEnum('SortDirection', 'The direction of a list.', {
  ASC: 'Lowest first.',
  DESC: 'Highest first.',
});
export const directionOf = (direction: 'ASC' | 'DESC'): Direction => (direction === 'ASC' ? 'asc' : 'desc');

export function pageArguments(arg: Pick<Arguments, 'int' | 'string'>): {
  first: Optional<number>;
  after: Optional<string>;
} {
  return {
    first: arg.int({ description: `How many, up to ${LARGEST_PAGE_SIZE}. Default: ${DEFAULT_PAGE_SIZE}.` }),
    after: arg.string({ description: 'The `endCursor` of the page before.' }),
  };
}

export function connectionOf<Row, Rows extends Page<Row> = Page<Row>>(
  node: PothosSchemaTypes.ObjectRef<Types, Row>,
): PothosSchemaTypes.ObjectRef<Types, Rows> {
  const type = node as PothosSchemaTypes.ObjectRef<Types, unknown>;
  const Edge = builder.objectRef<{ cursor: string; node: unknown }>(`${node.name}Edge`).implement({
    description: `One ${node.name} of a page, with its place.`,
    fields: (t) => ({
      cursor: t.exposeString('cursor', { description: 'Pass it as `after` for what follows.' }),
      node: t.field({ type, description: 'The entry.', resolve: (edge) => edge.node }),
    }),
  });
  const connection = builder.objectRef<Page<unknown>>(`${node.name}Connection`).implement({
    description: `A page of ${node.name} entries.`,
    fields: (t) => ({
      totalCount: t.int({ description: 'How many there are on all pages.', resolve: (page) => page.totalCount() }),
      nodes: t.field({
        type: [type],
        description: 'The entries of this page.',
        async resolve(page, _, context) {
          const nodes = (await page.slice()).edges.map((edge) => edge.node);
          if (isRecordKind(node.name)) context.know(node.name, nodes as never[]);
          return nodes;
        },
      }),
      edges: t.field({
        type: [Edge],
        description: 'The entries of this page, with their cursors.',
        resolve: async (page) => (await page.slice()).edges,
      }),
      pageInfo: t.field({ type: PageInfo, description: 'Where this page ends.', resolve: (page) => page.slice() }),
    }),
  });
  return connection as PothosSchemaTypes.ObjectRef<Types, unknown> as PothosSchemaTypes.ObjectRef<Types, Rows>;
}
