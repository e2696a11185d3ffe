import type { Transaction } from '@loadwright/db';
import { inChunks } from '../lists/in-chunks.ts';
import type { Caution, ImportedRow } from './imported-list.ts';
import type { StoredRecord } from './review-rows.ts';

const LINE_NUMBER = /\/\d+$/;
const MOST_NAMED = 5;

const referenceOf = ({ fields }: ImportedRow): string => `${fields.reference}`.trim();
const orderOf = (row: ImportedRow): string => row.order?.reference ?? referenceOf(row);

/** Groups span batches, and two files may each have an order 1. The end of an id is its random part. */
export const groupOfOrder = (order: string, batchId: string | undefined): string =>
  `${order} (${batchId ? `batch ${batchId.slice(-8)}` : 'this batch'})`;

/** An order of one line is `Y`, and its first of several is `Y/1`. Either stands for the other. */
export function firstLineAliases(rows: ImportedRow[]): (row: ImportedRow) => string | undefined {
  const taken = new Set(rows.map(orderOf));
  return (row) => {
    if (row.order) return row.order.line === 1 ? row.order.reference : undefined;
    const alias = `${referenceOf(row)}/1`;
    return taken.has(alias) ? undefined : alias;
  };
}

/** Lines are matched by their place in the order, which shifts when one comes or goes. */
export async function changedOrders(
  tx: Transaction,
  batchId: string,
  rows: ImportedRow[],
  find: (references: string[]) => Promise<StoredRecord[]>,
): Promise<Caution[]> {
  const [{ numbered }] = await tx.$queryRaw<{ numbered: string }[]>`
    SELECT coalesce(json_agg(reference), '[]')::text AS numbered
    FROM shipments WHERE batch_id = ${batchId}::uuid AND reference ~ '/[0-9]+$'`;
  const firstRows = new Map(rows.toReversed().map((row) => [orderOf(row), row]));
  const stored = new Map<string, number>();
  const count = (order: string): unknown => stored.set(order, (stored.get(order) ?? 0) + 1);
  for (const reference of JSON.parse(numbered) as string[])
    if (!firstRows.has(reference)) count(reference.replace(LINE_NUMBER, ''));
  const orders = [...firstRows].filter(([order, row]) => row.order || stored.has(order)).reverse();
  await inChunks(orders, async (chunk) => {
    for (const { fields } of await find(chunk.map(([order]) => order))) count(`${fields.reference}`);
  });

  const changed = orders.flatMap(([order, { row, order: { lines = 1 } = {} }]) => {
    const before = stored.get(order) ?? lines;
    if (before === lines) return [];
    const outcome = lines < before ? 'the last of the batch stay as they are' : 'the last of the file are added';
    const message = `Order "${order}" has ${lines} ${lines === 1 ? 'line' : 'lines'} in this file, and ${before} in the batch. Lines are matched from the top, and ${outcome}: check that no goods count twice.`;
    return { row, message };
  });
  const more = changed.length - MOST_NAMED;
  const rest = {
    row: null,
    message: `The number of lines differs in ${more.toLocaleString('en')} more of the orders.`,
  };
  return more > 0 ? [...changed.slice(0, MOST_NAMED), rest] : changed;
}
