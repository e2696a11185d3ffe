import type { Transaction } from '@loadwright/db';
import type { ReviewedRow } from './imported-list.ts';

const SUMMED = ['pieces', 'weightKg', 'volumeM3', 'loadingMetres'] as const;

export type BatchTotals = Record<'rows' | (typeof SUMMED)[number], number>;

/** Of the shipments that are not cancelled, once these rows are stored. */
export async function totalsAfter(tx: Transaction, batchId: string, rows: ReviewedRow[]): Promise<BatchTotals> {
  const [totals] = await tx.$queryRaw<BatchTotals[]>`
    SELECT count(*)::int AS "rows", coalesce(sum(pieces), 0)::float8 AS pieces,
      coalesce(sum(weight_kg), 0)::float8 AS "weightKg", coalesce(sum(volume_m3), 0)::float8 AS "volumeM3",
      coalesce(sum(loading_metres), 0)::float8 AS "loadingMetres"
    FROM shipments WHERE batch_id = ${batchId}::uuid AND cancelled_at IS NULL`;
  for (const { outcome, fields, changes } of rows) {
    if (outcome === 'NEW') totals.rows++;
    for (const field of SUMMED) {
      const change = outcome === 'CHANGED' && changes.find((candidate) => candidate.field === field);
      if (outcome === 'NEW') totals[field] += Number(fields[field]);
      else if (change) totals[field] += Number(change.after) - Number(change.before);
    }
  }
  for (const field of SUMMED) totals[field] = Number(totals[field].toFixed(6));
  return totals;
}
