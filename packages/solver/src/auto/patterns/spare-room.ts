import { DIMENSIONS, type Size, totalSize } from '../../compile/model.ts';
import type { Covering } from './prices.ts';

/** Covers float error in the totals. */
const MARGIN = 1e-12;

/** How much room a packing can let go unused. Prices alone may overlook that one dimension has almost none to spare. */
export interface SpareRoom {
  /** In all. */
  total: Size;
  /** For each kind: a load wastes this, less what it carries. Never less than the kind's room. */
  charged: Size[];
}

/** For the packings whose objective on the stage is at most `target`. */
export function spareRoom({ model, stage, costs, units }: Covering, target: number): SpareRoom {
  const demand = totalSize(model, stage.required);
  const total = { weight: 0, volume: 0, floor: 0 };
  const charged = model.kinds.map(({ weight, volume, floor }) => ({ weight, volume, floor }));
  for (const by of DIMENSIONS) {
    // Paid units are charged the most room that their cost could have bought; free ones are counted as they are.
    const roomPerCost = Math.max(0, ...costs.map((cost, kind) => (cost > 0 ? model.kinds[kind][by] / cost : 0)));
    let room = roomPerCost * target;
    costs.forEach((cost, kind) => {
      if (cost > 0) charged[kind][by] = Math.max(charged[kind][by], roomPerCost * cost);
      else room += charged[kind][by] * units[kind];
    });
    total[by] = room * (1 + MARGIN) - demand[by] * (1 - MARGIN);
    if (stage.isCost) continue;
    // What is not required is loaded too, but for as much of it as the target lets stay behind.
    let [optional, sizePerPenalty] = [0, 0];
    model.items.forEach((item, index) => {
      if (stage.penalty[index] === 0) return;
      optional += item[by] * item.count;
      sizePerPenalty = Math.max(sizePerPenalty, item[by] / stage.penalty[index]);
    });
    total[by] -= Math.max(0, optional * (1 - MARGIN) - sizePerPenalty * Math.max(0, target) * (1 + MARGIN));
  }
  return { total, charged };
}
