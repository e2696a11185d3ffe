import { insertRows } from '@loadwright/db';
import type { Work } from '../access/act.ts';
import { inChunks } from '../lists/in-chunks.ts';
import type { ReviewedRow, RowOutcome } from './imported-list.ts';

/** Makes the new rows' records and changes the changed ones'. Returns the counts, for the audit log. */
export async function storeRows(
  { tx, teamId }: Work,
  table: 'shipments' | 'vehicles',
  rows: ReviewedRow[],
  home: { batchId?: string } = {},
): Promise<{ added: number; changed: number }> {
  const stamp = { teamId, ...home, updatedAt: new Date().toISOString() };
  const records = (chunk: ReviewedRow[]): never[] =>
    chunk.map(({ id, fields }) => ({ id, ...fields, ...stamp }) as never);
  const those = (wanted: RowOutcome): ReviewedRow[] => rows.filter(({ outcome }) => outcome === wanted);
  const [added, changed] = [those('NEW'), those('CHANGED')];
  await inChunks(added, (chunk) => insertRows(tx, table, records(chunk)));
  await inChunks(changed, (chunk) => insertRows(tx, table, records(chunk), { overwrite: true }));
  return { added: added.length, changed: changed.length };
}
