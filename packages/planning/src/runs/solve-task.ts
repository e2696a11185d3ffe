import { type SolveOptions, solveInThread } from '@loadwright/solver';
import { explainUnloaded, measurePlan, type Problem, type Plan as Solution } from '@loadwright/solver/browser';
import { replan } from './replan/replan.ts';
import type { RunTask } from './run-task.ts';

/** Whole numbers this fine keep the order of any two fleets that differ noticeably. */
const CAPACITY_STEPS = 10_000;
/** However little time is left, a re-plan's next step gets enough to start its thread and look. */
const SHORTEST_STEP_SECONDS = 1;

export type Solver = (problem: Problem, options: SolveOptions) => Promise<Solution>;

/**
 * Solves a run's problem with `solver`. Some runs solve variants of it instead, to steer the search towards what the
 * planner asked for. Each plan of a variant is a plan of the problem.
 */
export async function solveTask(
  task: RunTask,
  signal: AbortSignal,
  onProgress: (plan: Solution) => void,
  solver: Solver = solveInThread,
): Promise<Solution> {
  const { problem, earlier, settings } = task;
  const { algorithm, seed } = settings;
  const startFrom = earlier && { loads: earlier.loads.filter(({ vehicle }) => vehicle) };
  let spentMs = 0;

  async function solve(variant: Problem, isLast: boolean): Promise<Solution> {
    const left = (settings.timeLimitSeconds - spentMs / 1000) / (isLast ? 1 : 2);
    const timeLimitSeconds = Math.max(left, Math.min(SHORTEST_STEP_SECONDS, settings.timeLimitSeconds));
    const report = (plan: Solution): void =>
      onProgress({ ...restated(problem, variant, plan), elapsedMs: spentMs + plan.elapsedMs });
    const plan = await solver(variant, {
      algorithm,
      seed,
      timeLimitSeconds,
      startFrom,
      signal,
      onProgress: report,
    });
    spentMs += plan.elapsedMs;
    return restated(problem, variant, plan);
  }

  const solution =
    settings.keepLoads && earlier ? await replan(problem, earlier, solve) : await solve(variantFor(task), true);
  // A variant may lack shipments or vehicles, so its reasons are not the problem's.
  const explained = solution.bound === null && solution.objective !== null;
  return {
    ...solution,
    elapsedMs: spentMs,
    unloaded: explained ? explainUnloaded(problem, solution.loads) : solution.unloaded,
  };
}

function variantFor({ problem, settings: { alternative, counts } }: RunTask): Problem {
  if (counts)
    return { ...problem, vehicles: problem.vehicles.map((vehicle, index) => ({ ...vehicle, count: counts[index] })) };
  const choosesVehicles = alternative === 'FULLEST' && problem.goal === 'cost' && problem.vehicles.length > 1;
  return choosesVehicles ? pricedByCapacity(problem) : problem;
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

/** A variant's plan in the problem's own figures. Nothing that was proven of the variant holds for the problem. */
function restated(problem: Problem, variant: Problem, solution: Solution): Solution {
  if (variant === problem) return solution;
  if (solution.objective === null) return { ...solution, bound: null };
  const { loads, objective } = measurePlan(problem, solution.loads);
  const stopReason = solution.stopReason === 'proven' ? 'work' : solution.stopReason;
  return { ...solution, status: 'feasible', objective, bound: null, loads, stopReason };
}
