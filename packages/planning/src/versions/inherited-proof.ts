import type { Transaction } from '@loadwright/db';
import { type Assignment, measurePlan, type Part, type Problem } from '@loadwright/solver/browser';
import { idsByRecord } from '../runs/frozen-problem.ts';
import type { Outcome } from './store-version.ts';

/**
 * What still holds of a run's proof, for other loads of its problem. A bound only speaks of plans that do as
 * well on priorities and on a short fleet: leaving more behind may well cost less than it.
 */
export async function inheritedProof(
  tx: Transaction,
  problemId: string,
  problem: Problem,
  loads: Assignment[],
  unloaded: Part[],
): Promise<Pick<Outcome, 'status' | 'bound'> | undefined> {
  const solved = await tx.planVersion.findFirst({ where: { problemId, origin: 'RUN' } });
  if (!solved) return undefined;
  const { shipments: ids } = idsByRecord(problem);
  const lines = await tx.leftLine.findMany({
    where: { versionId: solved.id },
    select: { shipmentId: true, pieces: true },
  });
  const leftBefore = new Map(lines.map(({ shipmentId, pieces }) => [ids.get(shipmentId), pieces]));
  const oneLevel = problem.goal === 'fill' && new Set(problem.shipments.map(({ priority }) => priority)).size <= 1;
  if (!oneLevel && unloaded.some(({ id, pieces }) => pieces > (leftBefore.get(id) ?? 0))) return undefined;
  const { objective } = measurePlan(problem, loads);
  const asGood = problem.goal === 'fill' ? objective >= solved.objective : objective <= solved.objective;
  return { status: solved.provenOptimal && asGood ? 'optimal' : 'feasible', bound: solved.bound };
}
