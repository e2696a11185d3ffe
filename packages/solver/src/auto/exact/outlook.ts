import { addSize, DIMENSIONS, largestRoom, type Model, type Size, tierOf } from '../../compile/model.ts';

/** The items still to place of one level, or at -1 the mandatory ones. Its size is their total. */
export interface Tier extends Size {
  level: number;
  leastWorth: number;
  /** In each dimension, the least worth that is lost by leaving one unit of it. */
  leastRate: Size;
}

/** What is still to place from some position in the search order on. */
export interface Outlook {
  all: Size;
  smallest: Size;
  tiers: Tier[];
}

/** The largest first among all that rank down to `level`, as they settle the most. Lower levels follow in turn. */
export function searchOrder(model: Model, level: number): number[] {
  const { items } = model;
  const room = largestRoom(model);
  const bulk = items.map((item) => DIMENSIONS.reduce((sum, by) => sum + item[by] / room[by], 0));
  const turn = (item: number): number => Math.max(level, tierOf(items[item]));
  return [...items.keys()].sort((a, b) => turn(a) - turn(b) || bulk[b] - bulk[a]);
}

/** One for each position, and one for the end. */
export function outlooks({ items }: Model, order: number[]): Outlook[] {
  const all = (amount: number): Size => ({ weight: amount, volume: amount, floor: amount });
  return Array.from({ length: order.length + 1 }, (_, position) => {
    const outlook: Outlook = { all: all(0), smallest: all(Infinity), tiers: [] };
    const rest = order.slice(position).map((index) => items[index]);
    for (const item of rest.sort((a, b) => tierOf(a) - tierOf(b))) {
      if (outlook.tiers.at(-1)?.level !== tierOf(item))
        outlook.tiers.push({ ...all(0), level: tierOf(item), leastWorth: Infinity, leastRate: all(Infinity) });
      const tier = outlook.tiers[outlook.tiers.length - 1];
      addSize(outlook.all, item, item.count);
      addSize(tier, item, item.count);
      tier.leastWorth = Math.min(tier.leastWorth, item.worth);
      for (const by of DIMENSIONS) {
        outlook.smallest[by] = Math.min(outlook.smallest[by], item[by]);
        tier.leastRate[by] = Math.min(tier.leastRate[by], item.worth / item[by]);
      }
    }
    return outlook;
  });
}
