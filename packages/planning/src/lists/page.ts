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
  reference: text(200),
  weightKg: z.string().regex(/^\d{1,15}(\.\d+)?$/),
  volumeM3: z.string().regex(/^\d{1,15}(\.\d+)?$/),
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
  const size = first ?? DEFAULT_PAGE_SIZE;
  if (size < 0 || size > LARGEST_PAGE_SIZE) refuse('INVALID', `first must be from 0 to ${LARGEST_PAGE_SIZE}.`);
  const rest = after ? ({ AND: [where, beyond(after, key, direction)] } as Where) : where;
  const cursorOf = (row: Row): string => Buffer.from(JSON.stringify([row[key], row.id])).toString('base64url');
  let slice: ReturnType<Page<Row>['slice']> | undefined;
  return {
    totalCount: () => table.count({ where }),
    slice() {
      slice ??= table
        .findMany({ where: rest, orderBy: [{ [key]: direction }, { id: direction }], take: size + 1 })
        .then((rows) => ({
          edges: rows.slice(0, size).map((node) => ({ cursor: cursorOf(node), node })),
          hasNextPage: rows.length > size,
          hasPreviousPage: Boolean(after),
        }));
      return slice;
    },
  };
}

function beyond(cursor: string, key: SortKey, direction: Direction): object {
  try {
    const [value, id] = z.tuple([SORT_KEYS[key], z.uuid()]).parse(JSON.parse(`${Buffer.from(cursor, 'base64url')}`));
    const past = direction === 'asc' ? 'gt' : 'lt';
    return { OR: [{ [key]: { [past]: value } }, { AND: [{ [key]: value }, { id: { [past]: id } }] }] };
  } catch {
    return refuse('INVALID', 'after is not a cursor of this list in this order.');
  }
}
