import type { LoadLine, PlanVersion } from '@loadwright/db';
import type { Session } from '../access/session.ts';

export interface Dispatch {
  dispatchedById: string;
  dispatchedAt: Date;
  comment: string | null;
  /** Each with the pieces that stayed, and their share of the line. */
  shortfalls: LoadLine[];
}

export async function dispatchOf({ db }: Session, { id, planId, state }: PlanVersion): Promise<Dispatch | null> {
  if (state !== 'DISPATCHED') return null;
  const event = await db.auditEvent.findFirstOrThrow({
    where: { planId, subjectId: id, action: 'version.dispatched' },
  });
  const rows = await db.shortfall.findMany({
    where: { line: { load: { versionId: id } } },
    include: { line: true },
    orderBy: [{ loadId: 'asc' }, { shipmentId: 'asc' }],
  });
  const shortfalls = rows.map(({ pieces, line }) => {
    const share = (total: LoadLine['weightKg'], decimals: number): LoadLine['weightKg'] =>
      total.mul(pieces).div(line.pieces).toDecimalPlaces(decimals);
    const { weightKg, volumeM3, loadingMetres } = line;
    return {
      ...line,
      pieces,
      weightKg: share(weightKg, 3),
      volumeM3: share(volumeM3, 6),
      loadingMetres: share(loadingMetres, 3),
    };
  });
  const { comment = null } = event.details as { comment?: string };
  return { dispatchedById: event.actorId as string, dispatchedAt: event.createdAt, comment, shortfalls };
}
