import { addSize, DIMENSIONS, largestRoom, type Model, type Size } from '../compile/model.ts';
import type { Stage } from '../search/stage.ts';

/** Covers float error in the sums. */
const SHRINK = 1 - 1e-12;

/** The fewest stops, over all units, that deliver these copies: one a destination, or more if it fills several units. */
export function stopsNeeded(model: Model, copies: ArrayLike<number>): number {
  const totals = new Map<number, Size>();
  model.items.forEach((item, index) => {
    if (copies[index] === 0) return;
    for (const destination of item.destinations) {
      const total = totals.get(destination) ?? { weight: 0, volume: 0, floor: 0 };
      addSize(total, item, copies[index]);
      totals.set(destination, total);
    }
  });
  const room = largestRoom(model);
  let stops = 0;
  for (const total of totals.values())
    stops += Math.max(1, ...DIMENSIONS.map((by) => Math.ceil((total[by] / room[by]) * SHRINK)));
  return stops;
}

/** The penalty of the destinations that go unserved, even if every stop of the fleet is at a different and dearest one. */
export function leftForLackOfStops({ items, kinds }: Model, { penalty }: Stage): number {
  const stops = kinds.reduce((sum, { units, maxDestinations }) => sum + units * maxDestinations, 0);
  if (!(stops < Infinity)) return 0;
  const penalties = new Map<number, number>();
  items.forEach(({ destinations: [destination], count }, item) => {
    if (destination !== undefined)
      penalties.set(destination, (penalties.get(destination) ?? 0) + penalty[item] * count);
  });
  const unserved = [...penalties.values()].sort((a, b) => b - a).slice(stops);
  return unserved.reduce((sum, lost) => sum + lost, 0) * SHRINK;
}
