import { Hold } from '../compile/hold.ts';
import { idleUnits } from '../compile/model.ts';
import type { Engine } from '../search/engine.ts';

export const runAuto: Engine = async ({ model, standing }) => {
  const { items, kinds } = model;
  const idle = idleUnits(model, []);
  const holds: Hold[] = [];
  const rank = (item: number): number => (items[item].mustLoad ? -1 : items[item].level);
  for (const item of [...items.keys()].sort((a, b) => rank(a) - rank(b) || items[b].fill - items[a].fill)) {
    let left = items[item].count;
    const load = (hold: Hold): number => {
      const copies = hold.roomFor(item, left);
      if (copies > 0) hold.add(item, copies);
      left -= copies;
      return copies;
    };
    for (const hold of holds) if (left > 0) load(hold);
    for (const kind of kinds.keys())
      for (; left > 0 && idle[kind] > 0; idle[kind]--) {
        const hold = new Hold(model, kind);
        if (load(hold) === 0) break;
        holds.push(hold);
      }
  }
  standing.offer(holds.filter((hold) => hold.reachesMinimum()).map((hold) => hold.stowage()));
  return {};
};
