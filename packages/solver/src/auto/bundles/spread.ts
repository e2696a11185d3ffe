import { Hold } from '../../compile/hold.ts';
import { largestRoom, type Model, type Packing, type Size, tierOf } from '../../compile/model.ts';
import { SLICE, type Task } from '../task.ts';

/**
 * Deals the items, largest first, each to the emptiest of `units` that takes it. Filling one unit after another would
 * give the first all the large goods, and leave the last with their stops used up and their room unused.
 */
export function* spread(model: Model, units: number[]): Task<Packing> {
  const { items } = model;
  const room = largestRoom(model);
  const bulk = ({ weight, volume, floor }: Size): number =>
    weight / room.weight + volume / room.volume + floor / room.floor;
  const holds = units.map((kind) => new Hold(model, kind));
  const order = [...items.keys()].sort(
    (a, b) => tierOf(items[a]) - tierOf(items[b]) || bulk(items[b]) - bulk(items[a]),
  );
  let work = 0;
  for (const item of order)
    for (let left = items[item].count; left > 0; ) {
      const { destinations } = items[item];
      let chosen: Hold | undefined;
      let best = -Infinity;
      for (const hold of holds) {
        const isOnItsWay = destinations.length > 0 && hold.destinations.includes(destinations[0]);
        const appeal = (isOnItsWay ? 3 : 0) + bulk(hold.limits) - bulk(hold);
        if (appeal > best && hold.roomFor(item, 1) > 0) [chosen, best] = [hold, appeal];
      }
      work += 10 * holds.length;
      if (work > SLICE) {
        yield work;
        work = 0;
      }
      if (!chosen) break;
      const copies = chosen.roomFor(item, left);
      chosen.add(item, copies);
      left -= copies;
    }
  yield work;
  return holds.filter((hold) => hold.items.length > 0 && hold.reachesMinimum()).map((hold) => hold.stowage());
}
