import { Prisma, type Transaction } from '@loadwright/db';
import { LIMITS } from '@loadwright/solver/browser';
import { refuse } from '../access/refusal.ts';

/** The most records that one change takes, which is also the most that one plan does. */
export const MOST_SELECTED: number = LIMITS.shipments;

/** What a change to many records did. */
export interface BulkOutcome {
  selectedCount: number;
  /** The others were so already, or in a state that the change passes over. */
  changedCount: number;
}

type Table = 'shipments' | 'vehicles';

/** Oldest first, and as one text, which is read far faster than a row each. */
export async function idsWhere(
  tx: Transaction,
  table: Table,
  where: Prisma.Sql,
  most = MOST_SELECTED,
): Promise<string[]> {
  const [{ ids }] = await tx.$queryRaw<{ ids: string | null }[]>`
    SELECT string_agg(id::text, ',' ORDER BY id) AS ids
    FROM (SELECT id FROM ${Prisma.raw(table)} WHERE ${where} ORDER BY id LIMIT ${most}) AS matching`;
  return ids?.split(',') ?? [];
}

export const among = (ids: string[]): Prisma.Sql => Prisma.sql`id = ANY(string_to_array(${ids.join()}, ',')::uuid[])`;

const FEW = 1000;

/** For a costly condition that several statements need: the ids that meet it, or if they are many, itself. */
export async function narrowed(tx: Transaction, table: Table, where: Prisma.Sql): Promise<Prisma.Sql> {
  // MATERIALIZED, or the limit would tempt PostgreSQL to walk the whole table, hoping for an early end.
  const found = await tx.$queryRaw<{ id: string }[]>`
    WITH matches AS MATERIALIZED (SELECT id FROM ${Prisma.raw(table)} WHERE ${where})
    SELECT id::text FROM matches LIMIT ${FEW + 1}`;
  return found.length > FEW ? where : among(found.map(({ id }) => id));
}

/** The ids that were given, or those that match a filter. One or the other, so that forgetting both is not "all". */
export async function selectedIds(
  { tx, teamId }: { tx: Transaction; teamId: string },
  noun: 'shipment' | 'vehicle',
  ids: string[] | null | undefined,
  matching: Prisma.Sql | null | undefined,
): Promise<string[]> {
  const field = `${noun}Ids`;
  if (!ids === !matching) refuse('INVALID', `Give either ${field} or a filter.`, [field]);
  const tooMany = `At most ${MOST_SELECTED.toLocaleString('en')} ${noun}s can be changed at once.`;
  if (ids && ids.length > MOST_SELECTED) refuse('INVALID', tooMany, [field]);
  const where = Prisma.sql`team_id = ${teamId}::uuid AND ${matching ?? among(ids ?? [])}`;
  const found = await idsWhere(tx, `${noun}s`, where, MOST_SELECTED + 1);
  if (found.length > MOST_SELECTED) refuse('INVALID', `${tooMany} Narrow the filter.`, ['filter']);
  const known = new Set(found);
  const missing = ids?.findIndex((id) => !known.has(id)) ?? -1;
  if (missing >= 0) refuse('NOT_FOUND', `There is no such ${noun}.`, [field, missing]);
  return found;
}

/** Gives the ids of the rows that it changed. */
export async function updateWhere(
  tx: Transaction,
  table: Table,
  set: Prisma.Sql,
  where: Prisma.Sql,
): Promise<string[]> {
  const [{ ids }] = await tx.$queryRaw<{ ids: string | null }[]>`
    WITH changed AS (UPDATE ${Prisma.raw(table)} SET ${set}, updated_at = now() WHERE ${where} RETURNING id)
    SELECT string_agg(id::text, ',' ORDER BY id) AS ids FROM changed`;
  return ids?.split(',') ?? [];
}
