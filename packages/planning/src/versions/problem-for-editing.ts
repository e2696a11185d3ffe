import type { PlanVersion, Transaction } from '@loadwright/db';
import type { Problem } from '@loadwright/solver/browser';
import type { Session } from '../access/session.ts';
import { openPlan } from '../plans/open-plan.ts';
import { composeProblem } from '../runs/compose-problem.ts';
import { frozenProblemOf } from '../runs/frozen-problem.ts';

/** An edit is made against the plan as it is now, so that it can mend a stale version. The goal stays the parent's. */
export async function todaysProblem(tx: Transaction, parent: PlanVersion, frozen: Problem): Promise<Problem> {
  const today = await composeProblem(tx, await openPlan(tx, parent.planId), {
    weightShare: frozen.weightShare,
    skipLostPins: true,
  });
  return { ...today, goal: today.vehicles.some(({ count }) => count === null) ? 'cost' : frozen.goal };
}

export async function problemForEditing({ db }: Session, version: PlanVersion): Promise<Problem> {
  return todaysProblem(db, version, await frozenProblemOf(db, version));
}
