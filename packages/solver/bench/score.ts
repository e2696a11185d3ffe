import { checkPlan, measurePlan, type Problem } from '../src/browser.ts';
import type { Miss, Reference, Timed } from './trial.ts';

/** The reference files give eight decimals. */
const TOLERANCE = 1e-8;

/** An answer as the checker sees it. */
export interface Score extends Omit<Timed, 'loads'> {
  /** Recomputed from the loads. Null without a valid plan, and for a cost plan that leaves something behind. */
  objective: number | null;
  /** How much worse than the reference, as a share of it. */
  gap: number | null;
  /** As good as the reference, or better. */
  reached: boolean;
  proven: boolean;
  /** Broken rules and false claims. */
  faults: string[];
  overran: boolean;
}

export type Outcome = Score | Miss;

export const isScore = (outcome: Outcome): outcome is Score => !('miss' in outcome);

export function score(problem: Problem, reference: Reference, answer: Timed, timeLimitSeconds: number): Score {
  const { loads, ...claims } = answer;
  const { status, bound, elapsedMs } = claims;
  const hasPlan = status === 'optimal' || status === 'feasible';
  const faults = hasPlan ? checkPlan(problem, { loads }).map(({ message }) => `INVALID PLAN: ${message}`) : [];
  const measures = measurePlan(problem, loads);
  const complete = problem.goal === 'fill' || measures.leftPieces === 0;
  const objective = hasPlan && faults.length === 0 && complete ? measures.objective : null;
  const known = reference.objective;
  const worse = (value: number, than: number): boolean =>
    (problem.goal === 'cost' ? value - than : than - value) > TOLERANCE;

  if (known !== null && reference.kind !== 'bound') {
    if (status === 'infeasible') faults.push(`FALSE CLAIM: infeasible, but a plan reaches ${known}`);
    if (bound !== null && worse(bound, known)) faults.push(`FALSE BOUND: ${bound} cuts off a plan of ${known}`);
    if (status === 'optimal' && (objective === null || worse(objective, known)))
      faults.push(`FALSE CLAIM: optimal at ${objective}, but a plan reaches ${known}`);
  }
  if (objective !== null && bound !== null && worse(bound, objective))
    faults.push(`FALSE BOUND: ${bound} cuts off its own plan of ${objective}`);
  if (objective !== null && reference.kind !== 'planted' && (known === null || worse(known, objective)))
    faults.push(`IMPOSSIBLE PLAN: ${objective} beats the reference of ${known ?? 'no plan'}`);

  const comparable = objective !== null && known !== null;
  return {
    ...claims,
    objective,
    gap: comparable ? (problem.goal === 'cost' ? objective - known : known - objective) / (known || 1) : null,
    reached: comparable ? !worse(objective, known) : known === null && status === 'infeasible',
    proven: faults.length === 0 && (status === 'optimal' || status === 'infeasible'),
    faults,
    overran: elapsedMs > timeLimitSeconds * 1050 + 200,
  };
}
