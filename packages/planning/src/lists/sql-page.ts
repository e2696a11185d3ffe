import { Prisma, type Transaction } from '@loadwright/db';
import { z } from 'zod';
import { date, text } from '../input/fields.ts';
import { cursorOf, type Direction, type Page, type PageRequest, pageSize, readCursor } from './page.ts';

/** The SQL types that a list is sorted by, and what a cursor may hold for each. */
const VALUES = {
  uuid: z.uuid(),
  // Lower case can be longer than the text that it was made from.
  text: z.string().refine((value) => text(1000).safeParse(value).success),
  numeric: z.string().regex(/^\d{1,20}(\.\d{1,9})?$/),
  date: z.string().refine((value) => /^-?infinity$/.test(value) || date.safeParse(value).success),
};

/** SQL that is never null, and its type. */
export type SqlSortKey = [expression: string, type: keyof typeof VALUES];

export interface SqlList<Row> {
  table: 'shipments' | 'vehicles';
  where(): Promise<Prisma.Sql>;
  /** Finds all matches before it sorts. Otherwise PostgreSQL may walk the whole table in order, hoping for an early end. */
  fewMatch?: boolean;
  find(ids: string[]): Promise<Row[]>;
}

/** As `pageOf`, for lists that are sorted or searched by what Prisma cannot say. Only the page's rows are read whole. */
export function sqlSlice<Row extends { id: string }>(
  tx: Transaction,
  { table, where, fewMatch, find }: SqlList<Row>,
  [[expression, type], direction]: [SqlSortKey, Direction],
  { first, after }: PageRequest,
): Page<Row>['slice'] {
  const size = pageSize(first);
  const [from, key, cast, way, past] = [table, expression, type, direction, direction === 'asc' ? '>' : '<'].map(
    Prisma.raw,
  );
  const [value, id] = after ? readCursor(after, VALUES[type]) : [];
  const rest = after ? Prisma.sql`AND (${key}, id) ${past} (${value}::text::${cast}, ${id}::uuid)` : Prisma.empty;
  const fence = fewMatch ? Prisma.sql`OFFSET 0` : Prisma.empty;
  async function read(): ReturnType<Page<Row>['slice']> {
    const places = await tx.$queryRaw<{ id: string; value: string }[]>`
      SELECT page.id::text, to_json(key)#>>'{}' AS value FROM (
        SELECT * FROM (SELECT id, ${key} AS key FROM ${from} WHERE ${await where()} ${rest} ${fence}) AS matches
        ORDER BY 2 ${way}, 1 ${way} LIMIT ${size + 1}
      ) AS page ORDER BY key ${way}, page.id ${way}`;
    const shown = places.slice(0, size);
    const rows = new Map((await find(shown.map(({ id }) => id))).map((row) => [row.id, row]));
    return {
      edges: shown.map(({ id, value }) => ({ cursor: cursorOf(value, id), node: rows.get(id) as Row })),
      hasNextPage: places.length > size,
      hasPreviousPage: Boolean(after),
    };
  }
  return once(read);
}

/** Reads when it is first asked, and not again. */
export function once<Result>(read: () => Promise<Result>): () => Promise<Result> {
  let result: Promise<Result> | undefined;
  return () => {
    result ??= read();
    return result;
  };
}

/** In any case, and within one of the columns. One `lower` of them all is several times as fast as ILIKE on each. */
export const holdsText = (columns: string, search: string): Prisma.Sql =>
  Prisma.sql`strpos(lower(concat_ws(chr(31), ${Prisma.raw(columns)})), lower(${search})) > 0`;

export const allOf = (conditions: (Prisma.Sql | false | '' | null | undefined)[]): Prisma.Sql =>
  Prisma.join(
    conditions.flatMap((condition) => (condition ? Prisma.sql`(${condition})` : [])),
    ' AND ',
  );
