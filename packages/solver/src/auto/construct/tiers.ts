import { append } from '../../append.ts';
import { addSize, DIMENSIONS, type Model, type Size, tierOf } from '../../compile/model.ts';

/** Each tier takes a pass over the items, and all tiers together may take this much. */
const MOST_WORK = 200_000;
/** How full the fleet may be at the end of each shared tier. The order matters only where the room runs out. */
const FULLNESS = [0.8, 0.9, 0.95, 0.98, 0.99, 1];

/**
 * The items in the order of loading: the mandatory ones, and then level by level. With very many levels, neighbours
 * share a tier, and those beyond the fleet's room are in none: they get only the gaps, one by one.
 */
export function tiersOf(model: Model): number[][] {
  const room = { weight: 0, volume: 0, floor: 0 };
  for (const kind of model.kinds) addSize(room, kind, kind.units);
  return byImportance(model, room).flatMap((tier) => {
    const parts = model.items[tier[0]].mustLoad ? [tier] : setSurplusAside(model, tier, room);
    for (const item of tier) addSize(room, model.items[item], -model.items[item].count);
    return parts;
  });
}

/**
 * When a tier has more than fits, and more of weight than of volume or the reverse, its most lopsided items go last.
 * Otherwise the first units would use up the items that balance them, and leave the last units only one sort.
 */
function setSurplusAside({ items }: Model, tier: number[], room: Size): number[][] {
  const demand = { weight: 0, volume: 0, floor: 0 };
  for (const item of tier) addSize(demand, items[item], items[item].count);
  const fullness = (by: keyof Size): number => demand[by] / room[by];
  const [tight, loose] =
    fullness('weight') > fullness('volume') ? (['weight', 'volume'] as const) : (['volume', 'weight'] as const);
  const isLopsided = (): boolean => fullness(tight) > Math.max(1, fullness(loose));
  if (room.weight <= 0 || room.volume <= 0 || !isLopsided()) return [tier];
  const balance = new Float64Array(items.length);
  for (const item of tier) balance[item] = items[item][loose] / (items[item][tight] || 0.5);
  const order = tier.toSorted((a, b) => balance[a] - balance[b]);
  let aside = 0;
  for (; aside < order.length; aside++) {
    addSize(demand, items[order[aside]], -items[order[aside]].count);
    if (!isLopsided()) break;
  }
  return [order.slice(aside), order.slice(0, aside)];
}

function byImportance({ items }: Model, room: Size): number[][] {
  const byLevel = new Map<number, number[]>();
  for (let item = 0; item < items.length; item++) append(byLevel, tierOf(items[item]), item);
  const levels = [...byLevel].sort(([a], [b]) => a - b).map(([, members]) => members);
  if (levels.length <= Math.max(FULLNESS.length + 2, MOST_WORK / items.length)) return levels;

  const demand = { weight: 0, volume: 0, floor: 0 };
  const shared = new Map<number, number[]>();
  for (const members of levels) {
    const fullness = Math.max(...DIMENSIONS.map((by) => demand[by] / (room[by] || 1)));
    const tier = FULLNESS.findIndex((most) => fullness < most);
    if (tier < 0) break;
    for (const item of members) {
      append(shared, items[item].mustLoad ? -1 : tier, item);
      addSize(demand, items[item], items[item].count);
    }
  }
  return [...shared.values()];
}
