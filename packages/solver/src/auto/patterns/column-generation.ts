import { hasMinimum, type Size } from '../../compile/model.ts';
import { SLICE, type Task } from '../task.ts';
import { LoadFinder, type Pattern } from './load-finder.ts';
import type { Master, Optimum } from './master.ts';
import { type Covering, type Duals, usualLoad } from './prices.ts';
import { Shortlist } from './shortlist.ts';

/** Work for one first item, from a quick look to a search that is meant to finish. */
export const EFFORTS = [2_000, 20_000, 300_000, 4_000_000];
/** How much of the earlier prices is kept when looking for loads. It damps their swings (Wentges). */
const SMOOTHING = 0.7;
const MOST_TABLE_CELLS = 400_000;
const NEW_LOADS_PER_ITEM = 0.5;

export interface Remaining {
  left: Float64Array;
  idle: number[];
}

/** Gilmore and Gomory's method: solves the master, and adds the loads that its prices make profitable. */
export class ColumnGeneration {
  private readonly covering: Covering;
  private readonly master: Master;
  private readonly blends: Size[];
  /** Smaller profits are float noise. */
  private readonly noise: number;
  private smoothed?: Duals;

  constructor(covering: Covering, master: Master) {
    this.covering = covering;
    this.master = master;
    this.blends = covering.model.kinds.map(() => ({ weight: 1, volume: 1, floor: 1 }));
    this.noise = usualLoad(covering) * 1e-12;
  }

  /**
   * Adds loads that would improve on `optimum`, and returns how many. `onLook` gets the prices of each look, and for
   * each kind a profit that none of its loads of the remaining items exceeds.
   */
  *addLoads(
    optimum: Optimum,
    remaining: Remaining,
    effort: number,
    onLook?: (duals: Duals, mostProfit: number[]) => void,
  ): Task<number> {
    const { covering, smoothed } = this;
    const mixes = smoothed && effort < EFFORTS[2] ? [mix(smoothed, optimum), optimum] : [optimum];
    for (const duals of mixes) {
      this.smoothed = duals;
      const patterns: Pattern[] = [];
      const mostProfit: number[] = [];
      for (const kind of covering.model.kinds.keys())
        if (onLook || remaining.idle[kind] > 0)
          mostProfit.push(yield* this.search(kind, duals, optimum.breakEven[kind], remaining.left, effort, patterns));
      onLook?.(duals, mostProfit);
      const gain = ({ kind, items, copies }: Pattern): number =>
        items.reduce((sum, item, at) => sum + optimum.items[item] * copies[at], -optimum.breakEven[kind]);
      const improving = patterns
        .map((pattern) => ({ pattern, gain: gain(pattern) }))
        .filter((entry) => entry.gain > 1000 * this.noise)
        .sort((a, b) => b.gain - a.gain)
        .slice(0, 20 + NEW_LOADS_PER_ITEM * covering.items.length);
      const added = this.master.add(improving.map(({ pattern }) => pattern));
      yield 1000 * patterns.length + 1000;
      if (added > 0) return added;
    }
    return 0;
  }

  /** Collects the best load for each first item, and returns a profit that no load of the kind exceeds. */
  private *search(
    kind: number,
    { items: profits }: Duals,
    breakEven: number,
    left: Float64Array,
    effort: number,
    patterns: Pattern[],
  ): Task<number> {
    const { model, items } = this.covering;
    const limits = model.kinds[kind];
    const isListed = (item: number): boolean => profits[item] > 0 || hasMinimum(limits);
    const cells = Math.min(effort / 8, tableCells(items.length));
    const list = new Shortlist(model, limits, { profits, available: left, isListed }, this.blends[kind], cells);
    const finder = new LoadFinder(model, kind, list);
    finder.work = list.work + 20 * model.items.length;
    const least = breakEven + this.noise;
    finder.spreads = effort <= EFFORTS[1];
    let [best, finds] = [least, 0];
    for (let first = 0; first < list.items.length; first++) {
      // A long search is for the bound, which needs only the best. A short one is for many different loads.
      finder.threshold = effort > EFFORTS[1] ? least + 0.7 * (best - least) : least;
      if (finder.boundFrom(first) <= finder.threshold) break;
      const isSated = effort > EFFORTS[0] && finder.unsearched > best && finds >= 10;
      finder.found = [];
      finder.searchBranch(first, isSated ? EFFORTS[0] : effort);
      best = Math.max(best, finder.threshold);
      patterns.push(...finder.found);
      finds += finder.found.length;
      if (finder.work < SLICE) continue;
      yield finder.work;
      finder.work = 0;
    }
    yield finder.work;
    return Math.max(best, finder.unsearched) + this.noise;
  }
}

export function tableCells(items: number): number {
  return Math.min(20_000, Math.floor(MOST_TABLE_CELLS / (items + 1)));
}

function mix(earlier: Duals, latest: Duals): Duals {
  const between = (old: number, value: number): number => SMOOTHING * old + (1 - SMOOTHING) * value;
  return {
    items: latest.items.map((price, item) => between(earlier.items[item], price)),
    levels: new Map(
      [...latest.levels].map(([level, price]) => [level, between(earlier.levels.get(level) ?? 0, price)]),
    ),
  };
}
