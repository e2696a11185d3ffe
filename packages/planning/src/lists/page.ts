import { z } from 'zod';
import { refuse } from '../access/refusal.ts';
import { text } from '../input/fields.ts';

export interface PageRequest {
  first?: number | null;
  after?: string | null;
}

/** Lazy, so that a caller who wants only the count, or only the rows, pays for one query. */
export interface Page<Row> {
  totalCount(): Promise<number>;
  slice(): Promise<{ edges: { cursor: string; node: Row }[]; hasNextPage: boolean; hasPreviousPage: boolean }>;
}

export const DEFAULT_PAGE_SIZE = 50;
export const LARGEST_PAGE_SIZE = 1000;

/** What a list can be sorted by, and how that value reads back from a cursor. Ids rise with time. */
const SORT_KEYS = {
  id: z.uuid(),
  number: z.int32(),
  name: text(200),
  departureDate: z.iso.datetime(),
};
export type SortKey = keyof typeof SORT_KEYS;
export type Direction = 'asc' | 'desc';

interface Table<Row, Where> {
  count(query: { where: Where }): Promise<number>;
  findMany(query: { where: Where; orderBy: object[]; take: number }): Promise<Row[]>;
}

/** Pages by the last row's sort value and id, so that rows which come or go do not shift the next page. */
export function pageOf<Row extends { id: string }, Where extends object>(
  table: Table<Row, Where>,
  where: Where,
  [key, direction]: [SortKey & keyof Row, Direction],
  { first, after }: PageRequest,
): Page<Row> {
  const size = pageSize(first);
  const rest = after ? ({ AND: [where, beyond(after, key, direction)] } as Where) : where;
  let slice: ReturnType<Page<Row>['slice']> | undefined;
  return {
    async totalCount() {
      // Once the caller has asked for all that it wants. A first page that is also the last has counted itself.
      await Promise.resolve();
      const page = after ? undefined : await slice;
      return page?.hasNextPage === false ? page.edges.length : table.count({ where });
    },
    slice() {
      slice ??= table
        .findMany({ where: rest, orderBy: [{ [key]: direction }, { id: direction }], take: size + 1 })
        .then((rows) => ({
          edges: rows.slice(0, size).map((node) => ({ cursor: cursorOf(node[key], node.id), node })),
          hasNextPage: rows.length > size,
          hasPreviousPage: Boolean(after),
        }));
      return slice;
    },
  };
}

export function pageSize(first: PageRequest['first']): number {
  const size = first ?? DEFAULT_PAGE_SIZE;
  if (size < 0 || size > LARGEST_PAGE_SIZE) refuse('INVALID', `first must be from 0 to ${LARGEST_PAGE_SIZE}.`);
  return size;
}

export const cursorOf = (value: unknown, id: string): string =>
  Buffer.from(JSON.stringify([value, id])).toString('base64url');

export function readCursor(cursor: string, value: z.ZodType): [value: unknown, id: string] {
  try {
    return z.tuple([value, z.uuid()]).parse(JSON.parse(`${Buffer.from(cursor, 'base64url')}`));
  } catch {
    return refuse(
      'INVALID',
      'The page asked for (after) is not one of this list in this order. Start from the first page.',
    );
  }
}

function beyond(cursor: string, key: SortKey, direction: Direction): object {
  const [value, id] = readCursor(cursor, SORT_KEYS[key]);
  const past = direction === 'asc' ? 'gt' : 'lt';
  return { OR: [{ [key]: { [past]: value } }, { AND: [{ [key]: value }, { id: { [past]: id } }] }] };
}
