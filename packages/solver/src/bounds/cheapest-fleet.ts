import type { Model, Size } from '../compile/model.ts';

const MOST_NODES = 20_000;
const MOST_KINDS_SEARCHED = 12;
/** Covers float error in the demand. */
const SHRINK = 1 - 1e-13;

interface Offer {
  cost: number;
  units: number;
  /** Weight, volume, floor and fill. */
  room: number[];
}

/**
 * A lower bound on the cost of whole units whose summed room covers `demand`, with `extraFill` to spare.
 * It is exact unless the search over fleets is cut short. `Infinity` when no fleet is large enough.
 */
export function cheapestFleetCost(model: Model, rooms: Size[], demand: Size, extraFill: number): number {
  const measures = ({ weight, volume, floor }: Size, extra: number): number[] => [
    weight,
    volume,
    floor,
    weight * model.fillPerWeight + volume * model.fillPerVolume + extra,
  ];
  const need = measures(demand, extraFill).map((amount) => amount * SHRINK);
  const offers: Offer[] = [];
  model.kinds.forEach(({ cost, units }, kind) => {
    const room = measures(rooms[kind], 0);
    if (cost > 0) offers.push({ cost, units, room });
    else for (const [measure, amount] of room.entries()) if (amount > 0) need[measure] -= amount * units;
  });
  offers.sort((a, b) => b.cost - a.cost);
  const byPrice = need.map((_, measure) =>
    [...offers.keys()]
      .filter((offer) => offers[offer].room[measure] > 0)
      .sort((a, b) => offers[a].cost / offers[a].room[measure] - offers[b].cost / offers[b].room[measure]),
  );

  /** With parts of units, from offer `first` on, one measure at a time. */
  function relaxed(first: number, rest: number[]): number {
    let bound = 0;
    rest.forEach((amount, measure) => {
      let [missing, cost] = [amount, 0];
      for (const offer of byPrice[measure]) {
        if (offer < first || missing <= 0) continue;
        const { room, units } = offers[offer];
        cost += Math.min(units, missing / room[measure]) * offers[offer].cost;
        missing -= units * room[measure];
      }
      bound = Math.max(bound, missing > 0 ? Infinity : cost);
    });
    return bound;
  }

  let best = Infinity;
  let nodes = 0;
  function search(first: number, rest: number[], spent: number): void {
    const bound = spent + relaxed(first, rest);
    if (bound >= best) return;
    if (bound === spent || nodes > MOST_NODES) {
      best = bound;
      return;
    }
    const { cost, units, room } = offers[first];
    const useful = Math.max(0, ...rest.map((amount, at) => (room[at] > 0 ? Math.ceil(amount / room[at]) : 0)));
    const most = Math.min(units, useful);
    for (let count = most; count >= (first === offers.length - 1 ? most : 0); count--) {
      if (++nodes > MOST_NODES) {
        best = Math.min(best, bound);
        return;
      }
      const after = rest.map((amount, measure) => amount - room[measure] * count);
      search(first + 1, after, spent + cost * count);
    }
  }
  if (offers.length > MOST_KINDS_SEARCHED) return relaxed(0, need);
  search(0, need, 0);
  return best;
}
