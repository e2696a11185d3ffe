import type { Work } from '../access/act.ts';
import { type FieldPath, refuseAny } from '../access/refusal.ts';

/** An id, and where the input gave it. */
export type Mention = [id: string, field: FieldPath];

export const mentions = (ids: string[], ...field: FieldPath): Mention[] =>
  ids.map((id, index) => [id, [...field, index]]);

/** Refuses every id that is not a shipment of the team. */
export async function requireShipments({ tx, teamId }: Work, wanted: Mention[]): Promise<void> {
  if (wanted.length === 0) return;
  const found = await tx.$queryRaw<{ id: string }[]>`
    SELECT id::text FROM shipments WHERE team_id = ${teamId}::uuid AND id = ANY(${wanted.map(([id]) => id)}::uuid[])`;
  const known = new Set(found.map(({ id }) => id));
  const missing = wanted.filter(([id]) => !known.has(id));
  refuseAny(missing.map(([, field]) => ({ code: 'NOT_FOUND', field, message: 'There is no such shipment.' })));
}
