import type { Database } from '@loadwright/db';
import {
  type Assignment,
  explainUnloaded,
  measurePlan,
  type Problem,
  type Plan as Solution,
} from '@loadwright/solver/browser';
import { loadsInTermsOf } from '../versions/loads-in-terms-of.ts';
import type { Claim } from './claim-run.ts';
import { thaw } from './frozen-problem.ts';
import { keepingLoads } from './keeping-loads.ts';
import { type RunSettings, settingsOf } from './queue-run.ts';

export interface RunTask {
  problem: Problem;
  /**
   * Solved in place of the problem, to steer the search towards what the planner asked for. Each of its plans is a
   * plan of the problem. If it has none, the problem itself is solved.
   */
  variant?: Problem;
  options: Pick<RunSettings, 'algorithm' | 'timeLimitSeconds' | 'seed'> & { startFrom?: { loads: Assignment[] } };
}

/** Whole numbers this fine keep the order of any two fleets that differ noticeably. */
const CAPACITY_STEPS = 10_000;

/** What to hand the solver. */
export async function taskOf(db: Database, { runId }: Claim): Promise<RunTask> {
  const run = await db.run.findUniqueOrThrow({ where: { id: runId }, include: { problem: true } });
  const problem = thaw(run.problem);
  const versionId = run.startFromVersionId;
  const loads = versionId ? await loadsInTermsOf(problem, db, versionId) : undefined;
  const { algorithm, timeLimitSeconds, seed, keepLoads, alternative } = settingsOf(run);
  const startFrom = loads && { loads: loads.filter(({ vehicle }) => vehicle) };
  const options = { algorithm, timeLimitSeconds, seed, startFrom };
  if (keepLoads && loads) return { problem, options, variant: keepingLoads(problem, loads) };
  const choosesVehicles = alternative === 'FULLEST' && problem.goal === 'cost' && problem.vehicles.length > 1;
  return { problem, options, variant: choosesVehicles ? pricedByCapacity(problem) : undefined };
}

/** When everything fits, the fullest plan is the one whose vehicles offer the least room. */
function pricedByCapacity(problem: Problem): Problem {
  const { vehicles, weightShare } = problem;
  const largest = (key: 'maxWeightKg' | 'maxVolumeM3'): number => Math.max(...vehicles.map((vehicle) => vehicle[key]));
  const [kg, m3] = [largest('maxWeightKg'), largest('maxVolumeM3')];
  const priced = vehicles.map((vehicle) => {
    const room = (weightShare * vehicle.maxWeightKg) / kg + ((1 - weightShare) * vehicle.maxVolumeM3) / m3;
    return { ...vehicle, cost: Math.ceil(room * CAPACITY_STEPS) };
  });
  return { ...problem, vehicles: priced };
}

/** A variant's plan in the problem's own terms. Nothing that was proven of the variant holds for the problem. */
export function restated(problem: Problem, solution: Solution): Solution {
  if (solution.objective === null) return { ...solution, status: 'unknown', bound: null };
  const { loads, objective } = measurePlan(problem, solution.loads);
  const stopReason = solution.stopReason === 'proven' ? 'work' : solution.stopReason;
  const unloaded = explainUnloaded(problem, loads);
  return { ...solution, status: 'feasible', objective, bound: null, loads, unloaded, stopReason };
}
