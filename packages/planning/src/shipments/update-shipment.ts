import { Prisma, type Shipment } from '@loadwright/db';
import { act, audit, type Work } from '../access/act.ts';
import { refuse } from '../access/refusal.ts';
import type { Session } from '../access/session.ts';
import { changedKeys, type InputOf, parseInput, updated } from '../input/parse-input.ts';
import { conflictsOf, type Pair, storeConflicts } from './conflicts.ts';
import { mentions, requireShipments } from './require-shipments.ts';
import { shipmentAsInput, shipmentFields } from './shipment-fields.ts';

export type ShipmentChanges = InputOf<typeof shipmentFields> & { conflictsWithIds?: string[] | null };

/** Versions keep the shipment as it was, and those that load it go stale. */
export function updateShipment(session: Session, id: string, input: ShipmentChanges): Promise<Shipment> {
  return act(session, 'PLANNER', ['shipment', id], async (work) => {
    const { tx } = work;
    const current = await tx.shipment.findUniqueOrThrow({ where: { id } });
    if (current.state === 'CANCELLED' || current.state === 'DISPATCHED')
      refuse('CONFLICT', `"${current.reference}" is ${current.state.toLowerCase()}, and can no longer change.`);
    const before = shipmentAsInput(current);
    const { metadata, ...fields } = parseInput(shipmentFields, updated(before, input));
    const { reference, pieces, splittable } = fields;
    // Allocations count pieces, so a different count would hand part of the same cargo to a second plan.
    const recut = pieces !== current.pieces ? 'pieces' : current.splittable && !splittable && 'splittable';
    if (recut && current.allocatedPieces > 0)
      refuse('CONFLICT', 'An approved plan holds these pieces. Revoke that approval to change them.', [recut]);
    if (await tx.shipment.findFirst({ where: { batchId: current.batchId, reference, id: { not: id } } }))
      refuse('INVALID', `Reference "${reference}" is already in this batch.`, ['reference']);

    const shipment = await tx.shipment.update({
      where: { id },
      data: { ...fields, metadata: metadata ?? Prisma.DbNull },
    });
    const changed = changedKeys(before, shipmentAsInput(shipment));
    if (input.conflictsWithIds !== undefined && (await replaceConflicts(work, id, input.conflictsWithIds ?? [])))
      changed.push('conflictsWith');
    await audit(work, { action: 'shipment.updated', subjectId: id, details: { reference, changed } });
    return shipment;
  });
}

/** Says whether they differ from before. */
async function replaceConflicts(work: Work, id: string, others: string[]): Promise<boolean> {
  const { tx } = work;
  if (others.includes(id)) refuse('INVALID', 'A shipment cannot conflict with itself.', ['conflictsWithIds']);
  await requireShipments(work, mentions(others, 'conflictsWithIds'));
  const before = (await conflictsOf(tx, [id])).get(id) ?? [];
  await tx.shipmentConflict.deleteMany({ where: { OR: [{ shipmentId: id }, { otherId: id }] } });
  await storeConflicts(
    tx,
    others.map((other): Pair => [id, other]),
  );
  return before.join() !== [...new Set(others)].sort().join();
}
