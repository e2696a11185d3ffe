import type { PlanVersion, Shortfall } from '@loadwright/db';
import { LIMITS } from '@loadwright/solver/browser';
import { z } from 'zod';
import { audit, type Work } from '../access/act.ts';
import { refuse, refuseAny, type UserError } from '../access/refusal.ts';
import type { Session } from '../access/session.ts';
import { optionalText, wholeNumber } from '../input/fields.ts';
import { type InputOf, parseInput } from '../input/parse-input.ts';
import { moveTo, reviewStep } from './review-step.ts';
import { backToDraft } from './withdraw-version.ts';

/** Without a shipment, the whole load stayed; without pieces, all of that line. */
const stayed = z.object({
  loadId: z.string(),
  shipmentId: z.string().optional(),
  pieces: wholeNumber(1, LIMITS.piecesPerShipment).optional(),
});
const schema = z.object({ shortfalls: z.array(stayed).default([]), comment: optionalText(2000) });

/** Records that the vehicles have left, which closes the plan. What did not leave reopens, and history leaves it out. */
export function dispatchVersion(session: Session, id: string, input: InputOf<typeof schema>): Promise<PlanVersion> {
  return reviewStep(session, id, { role: 'PLANNER', from: 'APPROVED', verb: 'dispatched' }, async (work, version) => {
    const { tx } = work;
    const { shortfalls, comment } = parseInput(schema, input);
    const rows = await shortfallRows(work, version, shortfalls);
    if (rows.reduce((sum, { pieces }) => sum + pieces, 0) === Number(version.loadedPieces))
      refuse('INVALID', 'Nothing left, so there is nothing to dispatch. Revoke the approval instead.', ['shortfalls']);
    await tx.shortfall.createMany({ data: rows });
    await tx.allocation.deleteMany({ where: { versionId: id } });
    await tx.$executeRaw`
      INSERT INTO allocations (version_id, shipment_id, pieces, dispatched)
      SELECT version_id, shipment_id, sum(load_lines.pieces - coalesce(shortfalls.pieces, 0)), true
      FROM loads JOIN load_lines ON load_id = loads.id LEFT JOIN shortfalls USING (load_id, shipment_id)
      WHERE version_id = ${id}::uuid GROUP BY version_id, shipment_id
      HAVING sum(load_lines.pieces - coalesce(shortfalls.pieces, 0)) > 0`;
    await endOpenWork(work, version.planId);
    return moveTo(work, version, { state: 'DISPATCHED' }, 'dispatched', comment);
  });
}

async function shortfallRows(
  { tx }: Work,
  { id }: PlanVersion,
  given: z.output<typeof stayed>[],
): Promise<Shortfall[]> {
  const loads = await tx.load.findMany({
    where: { versionId: id, id: { in: [...new Set(given.map(({ loadId }) => loadId))] } },
    select: { id: true, lines: { select: { shipmentId: true, reference: true, pieces: true } } },
  });
  const linesOf = new Map(loads.map((load) => [load.id, new Map(load.lines.map((line) => [line.shipmentId, line]))]));
  const rows = new Map<string, Shortfall>();
  const faults = given.flatMap(({ loadId, shipmentId, pieces }, index): UserError[] => {
    const fault = (key: string, message: string, code: UserError['code'] = 'INVALID'): UserError[] => [
      { code, field: ['shortfalls', index, key], message },
    ];
    const lines = linesOf.get(loadId);
    if (!lines) return fault('loadId', 'This version has no such load.', 'NOT_FOUND');
    if (!shipmentId && pieces) return fault('shipmentId', 'Name the shipment whose pieces did not leave.');
    const named = shipmentId ? [lines.get(shipmentId)] : [...lines.values()];
    for (const line of named) {
      if (!line) return fault('shipmentId', 'That shipment is not on that load.', 'NOT_FOUND');
      const key = `${loadId} ${line.shipmentId}`;
      if (rows.has(key)) return fault('shipmentId', `"${line.reference}" is listed twice for that load.`);
      if (pieces && pieces > line.pieces)
        return fault('pieces', `That load has ${line.pieces} of "${line.reference}", so ${pieces} cannot have stayed.`);
      rows.set(key, { loadId, shipmentId: line.shipmentId, pieces: pieces ?? line.pieces });
    }
    return [];
  });
  refuseAny(faults);
  return [...rows.values()];
}

/** Nothing of a closed plan can be approved any more, so nothing goes on waiting for that. */
async function endOpenWork(work: Work, planId: string): Promise<void> {
  const { tx } = work;
  const runs = await tx.run.updateManyAndReturn({
    where: { planId, state: { in: ['QUEUED', 'RUNNING'] } },
    data: { state: 'CANCELLED', finishedAt: new Date() },
  });
  for (const { id } of runs) await audit(work, { action: 'run.cancelled', subjectId: id, planId });
  for (const waiting of await tx.planVersion.findMany({ where: { planId, state: 'SUBMITTED' } }))
    await backToDraft(work, waiting, 'Another version of the plan was dispatched.');
}
