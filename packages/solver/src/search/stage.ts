import type { Model } from '../compile/model.ts';
import type { Ranking, Score } from './score.ts';

/**
 * One entry of the score as a problem of its own: minimise the penalties of what is left, or the cost, among the
 * packings that do as well as a given one on the entries before it.
 */
export interface Stage {
  /** -1 asks only whether the mandatory items can be loaded. */
  entry: number;
  /** Whether the cost of units is minimised, and not the penalties. */
  isCost: boolean;
  /** For each item, of leaving one copy. */
  penalty: Float64Array;
  /** For each item, the copies that every such packing loads. */
  required: Float64Array;
  /** Earlier levels that are loaded in part, and the most worth that each may leave. */
  allowances: Map<number, number>;
  /** The least that the objective can change by, or 0. */
  step: number;
  /** The least that it can be, other than 0. */
  smallest: number;
  tolerance: number;
}

export const FEASIBILITY = -1;

export function stageOf(model: Model, ranking: Ranking, entry: number, score: Score): Stage {
  const { items, kinds, levels } = model;
  const isCost = entry === ranking.costEntry;
  const penalty = new Float64Array(items.length);
  const required = new Float64Array(items.length);
  const allowances = new Map<number, number>();
  let smallest = Infinity;
  items.forEach(({ mustLoad, level, worth, count }, item) => {
    if (entry === FEASIBILITY) penalty[item] = Number(mustLoad);
    else if (mustLoad) required[item] = count;
    else if (level === entry) penalty[item] = worth;
    else if (level < Math.min(entry, ranking.stages)) {
      const allowance = score[level] + ranking.tolerances[level];
      required[item] = Math.max(0, count - Math.floor(allowance / worth));
      if (required[item] < count) allowances.set(level, allowance);
    }
    if (penalty[item] > 0) smallest = Math.min(smallest, penalty[item]);
  });
  if (isCost) for (const { cost } of kinds) if (cost > 0) smallest = Math.min(smallest, cost);
  return {
    entry,
    isCost,
    penalty,
    required,
    allowances,
    step: isCost ? model.costStep : entry === FEASIBILITY || entry === levels ? 1 : fillStep(model),
    smallest: smallest === Infinity ? 0 : smallest,
    tolerance: entry === FEASIBILITY ? 1e-6 : ranking.tolerances[entry],
  };
}

/** The least value that the stage's objective can take at or above a lower bound that was computed in floats. */
export function roundBound({ step, smallest, tolerance }: Stage, bound: number): number {
  if (bound === Infinity) return bound;
  const safe = bound - tolerance / 2 - Math.abs(bound) * 1e-13;
  if (!(safe > 0)) return 0;
  return Math.max(smallest, step > 0 ? Math.ceil(safe / step) * step : safe);
}

/** The fill measure moves in steps when only one dimension counts. */
function fillStep({ items, fillPerWeight, fillPerVolume, rounding }: Model): number {
  if (rounding.weight > 0 || rounding.volume > 0) return 0;
  if (fillPerVolume === 0 || items.every(({ volume }) => volume === 0)) return fillPerWeight;
  return fillPerWeight === 0 || items.every(({ weight }) => weight === 0) ? fillPerVolume : 0;
}
