import { addSize, DIMENSIONS, fillOf, type Model, type Size, totalSize } from '../compile/model.ts';
import { FEASIBILITY, type Stage } from '../search/stage.ts';
import { FleetSpace } from './fleet-space.ts';
import { isOverdemanded, MARGIN } from './overdemand.ts';
import { leftForLackOfStops, stopsNeeded } from './stops.ts';
import { usableUnits } from './usable-units.ts';

/** A lower bound on a stage from totals alone, as if the fleet were one hold. */
export function totalsBound(model: Model, stage: Stage): number {
  if (stage.isCost) return fleetSpaceOf(model, stage).leastCost();
  if (stage.entry === FEASIBILITY && isOverdemanded(model)) return 1;
  const demand = totalSize(model, stage.required);
  const allowedFill = fillOfAllowances(model, stage);
  const room = { weight: 0, volume: 0, floor: 0 };
  for (const [kind, units] of usableUnits(model).entries()) addSize(room, model.kinds[kind], units);
  for (const dimension of DIMENSIONS) room[dimension] = Math.max(0, room[dimension] * MARGIN - demand[dimension]);
  const open = [...model.items.keys()].filter((item) => stage.penalty[item] > 0);
  let bound = Math.max(...DIMENSIONS.map((dimension) => leftByDimension(model, stage, open, dimension, room)));
  if (stage.entry >= 0 && stage.entry < model.levels) {
    const offered = open.reduce((sum, item) => sum + model.items[item].fill * model.items[item].count, 0);
    bound = Math.max(bound, offered / MARGIN - (fillOf(model, room) - allowedFill));
  }
  return Math.max(bound, leftForLackOfStops(model, stage));
}

/** The fleets with room for all that a stage must load. */
export function fleetSpaceOf(model: Model, stage: Stage): FleetSpace {
  return new FleetSpace(
    model,
    totalSize(model, stage.required),
    fillOfAllowances(model, stage),
    stopsNeeded(model, stage.required),
  );
}

/** The fill that levels loaded in part must bring, beyond their required copies. */
function fillOfAllowances({ items, levels }: Model, { allowances, required }: Stage): number {
  const optional = new Map<number, number>();
  items.forEach(({ level, fill, count }, item) => {
    if (level < levels && allowances.has(level))
      optional.set(level, (optional.get(level) ?? 0) + fill * (count - required[item]));
  });
  let total = 0;
  for (const [level, fill] of optional) total += Math.max(0, fill / MARGIN - (allowances.get(level) ?? 0));
  return total;
}

/** Dantzig's bound: the penalty left when one dimension sheds its excess where that costs the least for its size. */
function leftByDimension({ items }: Model, { penalty }: Stage, open: number[], by: keyof Size, room: Size): number {
  const sizes = new Float64Array(open.length);
  const rates = new Float64Array(open.length);
  open.forEach((item, at) => {
    const size = items[item][by];
    sizes[at] = size * items[item].count;
    rates[at] = penalty[item] / size;
  });
  const sumBelow = (rate: number, term: (at: number) => number): number => {
    let sum = 0;
    for (let at = 0; at < rates.length; at++) if (rates[at] < rate) sum += term(at);
    return sum;
  };
  const excess = sumBelow(Infinity, (at) => sizes[at]) / MARGIN - room[by];
  if (excess <= 0) return 0;
  // Sorting plain numbers and bisecting is several times faster than sorting the items.
  const sorted = rates.toSorted();
  let low = 0;
  for (let high = sorted.length; high - low > 1; ) {
    const middle = (low + high) >> 1;
    if (sumBelow(sorted[middle], (at) => sizes[at]) < excess) low = middle;
    else high = middle;
  }
  const marginal = sorted[low];
  const shed = sumBelow(marginal, (at) => sizes[at]);
  return sumBelow(marginal, (at) => sizes[at] * rates[at]) + marginal * Math.max(0, excess - shed);
}
