import { type Batch, insertRows, newId, type Shipment } from '@loadwright/db';
import { LIMITS } from '@loadwright/solver/browser';
import { z } from 'zod';
import { act, audit, type Work } from '../access/act.ts';
import { refuse, refuseAny, type UserError } from '../access/refusal.ts';
import type { Session } from '../access/session.ts';
import { name } from '../input/fields.ts';
import { type InputOf, invalid, parseInput } from '../input/parse-input.ts';
import { inChunks } from '../lists/in-chunks.ts';
import { type Pair, storeConflicts } from './conflicts.ts';
import { mentions, requireShipments } from './require-shipments.ts';
import { shipmentFields } from './shipment-fields.ts';

const line = shipmentFields.safeExtend({
  conflictsWithReferences: z.array(name).default([]),
  conflictsWithIds: z.array(z.string()).default([]),
});
const schema = z.object({
  batchId: z.string().optional(),
  batchName: name.optional(),
  shipments: z
    .array(line)
    .min(1, 'must have at least one entry')
    .max(LIMITS.shipments, `must have at most ${LIMITS.shipments.toLocaleString('en')} entries`),
});
type Line = z.output<typeof line>;

export type NewShipments = InputOf<typeof schema>;
export interface CreatedShipments {
  batch: Batch;
  shipments: Shipment[];
}

/** All or nothing. */
export function createShipments(session: Session, teamId: string, input: NewShipments): Promise<CreatedShipments> {
  return act(session, 'PLANNER', ['team', teamId], (work) => addShipments(work, input));
}

export async function addShipments(work: Work, input: NewShipments): Promise<CreatedShipments> {
  const { tx, teamId, userId } = work;
  const { batchId, batchName, shipments: lines } = parseInput(schema, input);
  if (batchId && batchName) refuse('INVALID', 'Give a batch id or a name for a new batch, not both.', ['batchName']);
  const batch = batchId
    ? await tx.batch.findFirst({ where: { id: batchId, teamId } })
    : await tx.batch.create({ data: { teamId, name: batchName ?? defaultName(lines), createdById: userId } });
  if (!batch) refuse('NOT_FOUND', 'There is no such batch.', ['batchId']);

  const earlier = await tx.shipment.findMany({ where: { batchId: batch.id }, select: { id: true, reference: true } });
  const ids = new Map(earlier.map(({ id, reference }) => [reference, id]));
  refuseAny([...referenceFaults(lines, ids)]);
  await requireShipments(
    work,
    lines.flatMap(({ conflictsWithIds }, index) => mentions(conflictsWithIds, 'shipments', index, 'conflictsWithIds')),
  );

  const stamp = { teamId, batchId: batch.id, updatedAt: new Date() };
  const rows = lines.map(({ conflictsWithIds, conflictsWithReferences, metadata, ...fields }) => ({
    id: newId(),
    metadata,
    ...fields,
    ...stamp,
  }));
  await insertRows(tx, 'shipments', rows);
  for (const { id, reference } of rows) ids.set(reference, id);
  const idOf = (reference: string): string => ids.get(reference) as string;
  const conflicts = lines.flatMap(({ reference, conflictsWithIds, conflictsWithReferences }) =>
    [...conflictsWithIds, ...conflictsWithReferences.map(idOf)].map((other): Pair => [idOf(reference), other]),
  );
  await storeConflicts(tx, conflicts);
  const details = { batch: batch.name, count: rows.length };
  await audit(work, { action: 'batch.shipments_added', subjectId: batch.id, details });
  const stored = await inChunks(rows, (chunk) =>
    tx.shipment.findMany({ where: { id: { in: chunk.map(({ id }) => id) } }, orderBy: { id: 'asc' } }),
  );
  return { batch, shipments: stored.flat() };
}

function defaultName([{ reference }, ...rest]: Line[]): string {
  return rest.length === 0 ? reference : `${[...reference].slice(0, 80).join('')} and ${rest.length} more`;
}

function* referenceFaults(lines: Line[], earlier: Map<string, string>): Generator<UserError> {
  const known = new Set(earlier.keys());
  for (const [index, { reference }] of lines.entries()) {
    if (known.has(reference))
      yield invalid(['shipments', index, 'reference'], `"${reference}" is already in this batch`);
    known.add(reference);
  }
  for (const [index, { reference, conflictsWithReferences }] of lines.entries())
    for (const [position, other] of conflictsWithReferences.entries()) {
      const field = ['shipments', index, 'conflictsWithReferences', position];
      if (other === reference) yield { code: 'INVALID', field, message: `"${other}" cannot conflict with itself.` };
      else if (!known.has(other))
        yield { code: 'INVALID', field, message: `The conflict with "${other}" names no shipment of this batch.` };
    }
}
