import type { Transaction } from '@loadwright/db';
import { inChunks } from '../lists/in-chunks.ts';
import type { Records } from './find-records.ts';

type Kind = 'Plan' | 'Shipment';

/** Gives records that a readable one points to, in the order asked for. A request may have them already. */
export interface RecordSource {
  getAll<Wanted extends Kind>(kind: Wanted, ids: string[]): Promise<Records[Wanted][]>;
}

export function recordsIn(tx: Transaction): RecordSource {
  const readers: { [Wanted in Kind]: (ids: string[]) => Promise<Records[Wanted][]> } = {
    Plan: (ids) => tx.plan.findMany({ where: { id: { in: ids } } }),
    Shipment: (ids) => tx.shipment.findMany({ where: { id: { in: ids } } }),
  };
  return {
    async getAll<Wanted extends Kind>(kind: Wanted, ids: string[]): Promise<Records[Wanted][]> {
      const chunks = await inChunks(ids, readers[kind]);
      const found = new Map(chunks.flatMap((chunk) => chunk.map((record) => [record.id, record] as const)));
      return ids.flatMap((id) => found.get(id) ?? []);
    },
  };
}
