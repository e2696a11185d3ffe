import type { Plan, Transaction } from '@loadwright/db';
import { refuse } from '../access/refusal.ts';

/** The plan, unless dispatch has closed it. */
export async function openPlan(tx: Transaction, id: string): Promise<Plan> {
  const left = await tx.planVersion.findFirst({ where: { planId: id, state: 'DISPATCHED' }, select: { number: true } });
  if (left)
    refuse('CONFLICT', `Version ${left.number} was dispatched, which closed this plan. Make a new plan for the rest.`);
  return tx.plan.findUniqueOrThrow({ where: { id } });
}
