import { Hold } from '../../compile/hold.ts';
import { idleUnits, leftBehind, type Model, type Packing } from '../../compile/model.ts';
import { LIMITS } from '../../problem/limits.ts';

const FEW = 4;

/**
 * Loads whatever a packing leaves that fits as it is, most important first. After `mostWork`, an item is tried on only
 * a few units, unless it adds nothing to the fill: no bound speaks for those, so none may be overlooked.
 */
export function complete(model: Model, packing: Packing, mostWork: number): { packing: Packing; work: number } {
  const { items, kinds } = model;
  const left = leftBehind(model, packing);
  let waiting = [...items.keys()].filter((item) => left[item] > 0);
  if (waiting.length === 0) return { packing, work: 0 };

  const holds = packing.map((load) => Hold.of(model, load));
  const idle = idleUnits(model, packing);
  let idleKinds = [...kinds.keys()].filter((kind) => idle[kind] > 0).sort((a, b) => kinds[a].cost - kinds[b].cost);
  const mayFit = roomFilter(model, waiting, holds, idleKinds);
  const open = holds.filter(mayFit.hold);
  waiting = waiting.filter(mayFit.item);
  if (waiting.length === 0) return { packing, work: 0 };
  waiting.sort(
    (a, b) =>
      Number(items[b].mustLoad) - Number(items[a].mustLoad) ||
      items[a].level - items[b].level ||
      items[b].worth - items[a].worth,
  );
  let work = 0;
  // A unit that is opened for one item may have room for another that was passed over.
  for (let hasOpened = true; hasOpened; ) {
    hasOpened = false;
    for (const item of waiting) {
      const isHasty = work > mostWork && items[item].fill > 0;
      for (let at = isHasty ? Math.max(0, open.length - FEW) : 0; at < open.length && left[item] > 0; at++, work++) {
        const copies = open[at].roomFor(item, left[item]);
        if (copies > 0) open[at].add(item, copies);
        left[item] -= copies;
      }
      if (left[item] === 0) continue;
      for (const kind of isHasty && idleKinds.length > FEW ? idleKinds.slice(0, FEW) : idleKinds)
        while (left[item] > 0 && idle[kind] > 0 && holds.length < LIMITS.loads) {
          const hold = new Hold(model, kind);
          const copies = hold.roomFor(item, left[item]);
          work += 20;
          if (copies > 0) hold.add(item, copies);
          if (copies === 0 || !hold.reachesMinimum()) break;
          left[item] -= copies;
          if (--idle[kind] === 0) idleKinds = idleKinds.filter((other) => other !== kind);
          holds.push(hold);
          open.push(hold);
          hasOpened = !isHasty;
        }
    }
  }
  return { packing: holds.map((hold) => hold.stowage()), work: 3 * work };
}

/** Rules out the full units and the large items, which in a good packing are nearly all. */
function roomFilter(
  { items, kinds }: Model,
  waiting: number[],
  holds: Hold[],
  idleKinds: number[],
): { hold: (hold: Hold) => boolean; item: (item: number) => boolean } {
  const least = { weight: Infinity, volume: Infinity };
  for (const item of waiting) {
    least.weight = Math.min(least.weight, items[item].weight);
    least.volume = Math.min(least.volume, items[item].volume);
  }
  const hasRoom = ({ limits, weight, volume }: Hold): boolean =>
    limits.weight - weight >= least.weight && limits.volume - volume >= least.volume;
  const most = { weight: -1, volume: -1 };
  const include = (weight: number, volume: number): void => {
    most.weight = Math.max(most.weight, weight);
    most.volume = Math.max(most.volume, volume);
  };
  for (const hold of holds)
    if (hasRoom(hold)) include(hold.limits.weight - hold.weight, hold.limits.volume - hold.volume);
  for (const kind of idleKinds) include(kinds[kind].weight, kinds[kind].volume);
  return { hold: hasRoom, item: (item) => items[item].weight <= most.weight && items[item].volume <= most.volume };
}
