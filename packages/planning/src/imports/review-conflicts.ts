import type { Transaction } from '@loadwright/db';
import type { Pair } from '../shipments/conflicts.ts';
import type { ImportedList, ReviewedRow, RowFault } from './imported-list.ts';
import { outcomeOf, type StoredRecord } from './review-rows.ts';

export interface ConflictChanges {
  add: Pair[];
  remove: Pair[];
  /** Conflicts that a row names, and that are not stored. */
  leftOut: RowFault[];
}

/** A shipment at one end of a conflict. One that the file has no row for has no outcome. */
type End = Pick<ReviewedRow, 'id' | 'key' | 'lock'> & Partial<ReviewedRow>;
type Ends = [End, End];

const pairOf = ([one, other]: Ends): Pair => (one.id < other.id ? [one.id, other.id] : [other.id, one.id]);
/** No version holds a new shipment, so keeping it apart from an allocated one makes none stale. */
const mayChange = (ends: Ends): boolean =>
  ends.every(({ lock }) => !lock) || ends.some(({ outcome }) => outcome === 'NEW');

/**
 * Compares the file's conflicts with those within the batch, and marks the rows that they change. A conflict is lifted
 * only when the file has both of its shipments, because naming it on one side is enough.
 */
export async function reviewConflicts(
  list: ImportedList,
  rows: ReviewedRow[],
  stored: Pair[],
  find: (references: string[]) => Promise<StoredRecord[]>,
): Promise<ConflictChanges> {
  const changes: ConflictChanges = { add: [], remove: [], leftOut: [] };
  const naming = list.rows.filter(({ conflictsWith }) => conflictsWith?.length);
  if (naming.length + stored.length === 0) return changes;
  const named = new Map(naming.map(({ row, conflictsWith = [] }) => [row, conflictsWith]));
  const byReference = new Map<string, End>(rows.map((row) => [row.key, row]));
  const elsewhere = [...named.values()].flat().filter((reference) => !byReference.has(reference));
  for (const { id, lock, fields } of await find(elsewhere))
    byReference.set(`${fields.reference}`, { id, lock, key: `${fields.reference}` });

  const before = new Set(stored.map((pair) => pair.join()));
  const after = new Set<string>();
  const notes = new Map<End, Record<'before' | 'after', string[]>>();
  /** What is done shows on the rows that change, and what is not on the locked rows that stand in its way. */
  function settle(ends: Ends, side: 'before' | 'after'): void {
    if (mayChange(ends)) changes[side === 'after' ? 'add' : 'remove'].push(pairOf(ends));
    for (const [end, other] of [ends, ends.toReversed()]) {
      if (!end.outcome || end.outcome === 'NEW' || mayChange(ends) === Boolean(end.lock)) continue;
      if (!notes.has(end)) notes.set(end, { before: [], after: [] });
      notes.get(end)?.[side].push(other.key);
    }
  }

  for (const row of rows)
    for (const reference of named.get(row.row) ?? []) {
      const leaveOut = (reason: string): number =>
        changes.leftOut.push({
          row: row.row,
          field: 'conflictsWith',
          message: `The conflict with "${reference}" is left out, because ${reason}.`,
        });
      const other = byReference.get(reference);
      if (!other) leaveOut('that shipment is not imported');
      if (!other || other === row) continue;
      const key = pairOf([row, other]).join();
      if (!before.has(key) && !after.has(key)) {
        settle([row, other], 'after');
        if (!mayChange([row, other])) leaveOut(`"${(row.lock ? row : other).key}" can no longer change`);
      }
      after.add(key);
    }
  const byId = new Map(rows.map((row) => [row.id, row]));
  for (const pair of stored) {
    const [one, other] = pair.map((id) => byId.get(id));
    if (one && other && !after.has(pair.join())) settle([one, other], 'before');
  }
  for (const [end, sides] of notes) {
    const row = end as ReviewedRow;
    row.changes.push({ field: 'conflictsWith', ...sides });
    row.outcome = outcomeOf(row.lock, row.changes);
  }
  return changes;
}

/** Those whose lower id is in the batch, which includes all within it. */
export async function conflictsInBatch(tx: Transaction, batchId: string): Promise<Pair[]> {
  const [{ pairs }] = await tx.$queryRaw<{ pairs: string }[]>`
    SELECT coalesce(json_agg(ARRAY[shipment_id, other_id]), '[]')::text AS pairs
    FROM shipment_conflicts JOIN shipments ON id = shipment_id WHERE batch_id = ${batchId}::uuid`;
  return JSON.parse(pairs);
}
