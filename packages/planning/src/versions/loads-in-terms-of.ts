import type { Transaction } from '@loadwright/db';
import type { Assignment, Problem } from '@loadwright/solver/browser';
import { idsByRecord } from '../runs/frozen-problem.ts';

/** A version's loads under a problem's ids, without the shipments that it lacks. A vehicle that it lacks has no id. */
export async function loadsInTermsOf(problem: Problem, tx: Transaction, versionId: string): Promise<Assignment[]> {
  const { shipments, vehicles } = idsByRecord(problem);
  const loads = await tx.load.findMany({
    where: { versionId },
    select: { vehicleId: true, unit: true, lines: { select: { shipmentId: true, pieces: true } } },
    orderBy: { id: 'asc' },
  });
  return loads.flatMap(({ vehicleId, unit, lines }) => {
    const parts = lines.flatMap(({ shipmentId, pieces }) => {
      const id = shipments.get(shipmentId);
      return id === undefined ? [] : { id, pieces };
    });
    return parts.length === 0 ? [] : { vehicle: vehicles.get(vehicleId) ?? '', unit, shipments: parts };
  });
}
