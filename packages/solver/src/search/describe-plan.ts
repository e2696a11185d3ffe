import { toAssignments } from '../compile/assignments.ts';
import { checkPlan } from '../plan/check-plan.ts';
import { explainUnloaded } from '../plan/explain-unloaded.ts';
import { measurePlan } from '../plan/measure-plan.ts';
import type { Infeasibility, Plan } from '../plan/plan.ts';
import { explainInfeasibility } from './explain-infeasibility.ts';
import type { Standing } from './standing.ts';

/** The part of a plan that does not depend on how it was found. */
export type Findings = Omit<Plan, 'algorithm' | 'seed' | 'elapsedMs' | 'stopReason' | 'trace'>;

export function noPlan(infeasibility: Infeasibility): Findings {
  return { status: 'infeasible', objective: null, bound: null, loads: [], unloaded: [], infeasibility };
}

/** The best packing as a plan. It throws rather than let out one that the checker refuses. */
export function describePlan(standing: Standing): Findings {
  const { model, best, earlier } = standing;
  const { problem } = model;
  if (standing.isInfeasible) return noPlan(standing.infeasibility ?? explainInfeasibility(model));
  if (!best) return { status: 'unknown', objective: null, bound: null, loads: [], unloaded: [] };

  const assignments = toAssignments(model, best, earlier);
  const unloaded = explainUnloaded(problem, assignments);
  const [violation] = checkPlan(problem, { loads: assignments, unloaded });
  if (violation) throw new Error(`The solver made an invalid plan, which is a bug. ${violation.message}`);
  const { loads, objective } = measurePlan(problem, assignments);
  if (standing.isProven) return { status: 'optimal', objective, bound: objective, loads, unloaded };
  // Sums in another order differ in the last digit, which must not put the plan beyond its own bound.
  const bound = (problem.goal === 'cost' ? Math.min : Math.max)(objective, Number(standing.bound().toPrecision(15)));
  return { status: 'feasible', objective, bound, loads, unloaded };
}
