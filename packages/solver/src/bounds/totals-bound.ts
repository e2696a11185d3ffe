import { addSize, DIMENSIONS, type Model, type Size, totalSize } from '../compile/model.ts';
import type { Stage } from '../search/stage.ts';
import { cheapestFleetCost } from './cheapest-fleet.ts';

/** Covers float error where totals pass 2⁵³. */
const MARGIN = 1 + 1e-14;

/** A lower bound on a stage from totals alone, as if the fleet were one hold. `rooms` has the room on each kind. */
export function totalsBound(model: Model, stage: Stage, rooms: Size[] = model.kinds): number {
  const demand = totalSize(model, stage.required);
  const allowedFill = fillOfAllowances(model, stage);
  if (stage.isCost) return cheapestFleetCost(model, rooms, demand, allowedFill);

  const room = { weight: 0, volume: 0, floor: 0 };
  for (const [kind, { units }] of model.kinds.entries()) addSize(room, rooms[kind], units);
  for (const dimension of DIMENSIONS) room[dimension] = Math.max(0, room[dimension] * MARGIN - demand[dimension]);
  const open = [...model.items.keys()].filter((item) => stage.penalty[item] > 0);
  let bound = Math.max(...DIMENSIONS.map((dimension) => leftByDimension(model, stage, open, dimension, room)));
  if (stage.entry >= 0 && stage.entry < model.levels) {
    const offered = open.reduce((sum, item) => sum + model.items[item].fill * model.items[item].count, 0);
    bound = Math.max(bound, offered / MARGIN - (fillOf(model, room) - allowedFill));
  }
  return bound;
}

export function fillOf({ fillPerWeight, fillPerVolume }: Model, { weight, volume }: Size): number {
  return (fillPerWeight > 0 ? fillPerWeight * weight : 0) + (fillPerVolume > 0 ? fillPerVolume * volume : 0);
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

/** Dantzig's bound: the penalty left when one dimension is filled with the best value for its size. */
function leftByDimension({ items }: Model, { penalty }: Stage, open: number[], by: keyof Size, room: Size): number {
  let excess = open.reduce((sum, item) => sum + items[item][by] * items[item].count, 0) / MARGIN - room[by];
  if (excess <= 0) return 0;
  const rate = new Float64Array(items.length);
  const sized = open.filter((item) => items[item][by] > 0);
  for (const item of sized) rate[item] = penalty[item] / items[item][by];
  let left = 0;
  for (const item of sized.sort((a, b) => rate[a] - rate[b])) {
    const shed = Math.min(excess, items[item][by] * items[item].count);
    left += shed * rate[item];
    excess -= shed;
    if (excess <= 0) break;
  }
  return left;
}
