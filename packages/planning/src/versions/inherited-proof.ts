import type { PlanVersion, Transaction } from '@loadwright/db';
import { type Assignment, measurePlan, type Part, type Problem } from '@loadwright/solver/browser';
import { idsByRecord } from '../runs/frozen-problem.ts';
import type { Outcome } from './store-version.ts';

/**
 * What still holds of the parent's proof, for other loads of the same problem. A bound only speaks of plans that do as
 * well on priorities and on a short fleet: leaving more behind may well cost less than it.
 */
export async function inheritedProof(
  tx: Transaction,
  parent: PlanVersion,
  problem: Problem,
  loads: Assignment[],
  unloaded: Part[],
): Promise<Pick<Outcome, 'status' | 'bound'> | undefined> {
  const { shipments: ids } = idsByRecord(problem);
  const lines = await tx.leftLine.findMany({
    where: { versionId: parent.id },
    select: { shipmentId: true, pieces: true },
  });
  const leftBefore = new Map(lines.map(({ shipmentId, pieces }) => [ids.get(shipmentId), pieces]));
  const oneLevel = problem.goal === 'fill' && new Set(problem.shipments.map(({ priority }) => priority)).size <= 1;
  if (!oneLevel && unloaded.some(({ id, pieces }) => pieces > (leftBefore.get(id) ?? 0))) return undefined;
  const { objective } = measurePlan(problem, loads);
  const asGood = problem.goal === 'fill' ? objective >= parent.objective : objective <= parent.objective;
  return { status: parent.provenOptimal && asGood ? 'optimal' : 'feasible', bound: parent.bound };
}
