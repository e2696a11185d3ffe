import { leftBehind, type Stowage, sizeOf } from '../../compile/model.ts';
import type { Run } from '../../search/engine.ts';
import { SLICE, submit, type Task } from '../task.ts';
import { gapOf, leavingCost, type Prices } from './prices.ts';
import type { SpareRoom } from './spare-room.ts';

const MOST_DEPTH = 2000;

export interface RatedLoad extends Stowage {
  reducedCost: number;
}

/** Searches every combination of listed loads whose reduced costs stay within a budget, as an exact cover. */
export class CoverSearch {
  /** False when a branch had to be given up, so that finishing proves nothing. */
  isSound = true;
  private readonly run: Run;
  private readonly prices: Prices;
  private readonly loads: RatedLoad[];
  private readonly budget: number;
  /** The loads' lots, one load after another. */
  private readonly starts: Int32Array;
  private readonly lotItems: Int32Array;
  private readonly lotCopies: Float64Array;
  private readonly reducedCosts: Float64Array;
  /** A load's reduced cost, shared equally among its copies. */
  private readonly shares: Float64Array;
  private readonly kinds: Int32Array;
  /** For each load its wasted weight and volume, and how much of each may still be wasted. */
  private readonly wastes: Float64Array;
  private spareWeight: number;
  private spareVolume: number;
  private readonly left: Float64Array;
  private readonly idle: number[];
  /** For each item, the reduced cost of leaving one copy. */
  private readonly leaving: Float64Array;
  private readonly chosen: RatedLoad[] = [];
  private readonly choices: Int32Array;
  private readonly leastShare: Float64Array;
  private work = 0;

  constructor(run: Run, prices: Prices, loads: RatedLoad[], budget: number, { total, charged }: SpareRoom) {
    const { covering } = prices;
    const { model } = covering;
    this.run = run;
    this.prices = prices;
    this.loads = loads.sort((a, b) => a.reducedCost - b.reducedCost);
    this.budget = budget;
    this.starts = new Int32Array(loads.length + 1);
    for (let load = 0; load < loads.length; load++)
      this.starts[load + 1] = this.starts[load] + loads[load].items.length;
    this.lotItems = new Int32Array(this.starts[loads.length]);
    this.lotCopies = new Float64Array(this.starts[loads.length]);
    this.reducedCosts = new Float64Array(loads.length);
    this.shares = new Float64Array(loads.length);
    this.kinds = new Int32Array(loads.length);
    this.wastes = new Float64Array(2 * loads.length);
    this.spareWeight = total.weight;
    this.spareVolume = total.volume;
    loads.forEach(({ kind, items, copies, reducedCost }, load) => {
      const { weight, volume } = sizeOf(model, loads[load]);
      this.wastes[2 * load] = charged[kind].weight - weight;
      this.wastes[2 * load + 1] = charged[kind].volume - volume;
      this.lotItems.set(items, this.starts[load]);
      this.lotCopies.set(copies, this.starts[load]);
      this.reducedCosts[load] = reducedCost;
      this.shares[load] = reducedCost / copies.reduce((sum, count) => sum + count);
      this.kinds[load] = kind;
    });
    this.left = leftBehind(model, []);
    this.idle = covering.units.slice();
    this.leaving = this.left.map((_, item) => Math.max(0, leavingCost(covering, prices, item) - prices.items[item]));
    this.choices = new Int32Array(model.items.length);
    this.leastShare = new Float64Array(model.items.length);
    this.work = 100 * loads.length;
  }

  *search(): Task {
    yield* this.visit(Int32Array.from(this.loads.keys()), 0, 0);
    yield this.work;
  }

  /** `offered` has the loads that no earlier branch has ruled out, by rising reduced cost. */
  private *visit(offered: Int32Array, spent: number, depth: number): Task {
    if (this.work > SLICE) {
      yield this.work;
      this.work = 0;
    }
    if (depth > MOST_DEPTH) this.isSound = false;
    let live = this.narrow(offered, this.spare(spent));
    const item = this.isSound ? this.scarcestItem(live, this.spare(spent)) : undefined;
    if (item === undefined) return;
    if (item < 0) {
      yield* this.finish();
      return;
    }
    const { spareWeight, spareVolume } = this;
    const isSingle = this.left[item] === 1;
    const holding = live.filter((load) => this.loads[load].items.includes(item));
    const held = new Set(holding);
    const others = live.filter((load) => !held.has(load));
    this.work += 200 + 10 * live.length;
    for (const load of holding) {
      if (this.reducedCosts[load] > this.spare(spent)) break;
      this.use(load, 1);
      this.spareWeight -= this.wastes[2 * load];
      this.spareVolume -= this.wastes[2 * load + 1];
      yield* this.visit(isSingle ? others : live, spent + this.reducedCosts[load], depth + 1);
      this.use(load, -1);
      this.spareWeight = spareWeight;
      this.spareVolume = spareVolume;
      if (!isSingle) live = live.filter((other) => other !== load);
      this.work += isSingle ? 0 : live.length;
    }
    // With none of its loads on offer, the rest of the item is left.
    if (this.leaving[item] <= this.spare(spent)) yield* this.visit(others, spent, depth + 1);
  }

  private spare(spent: number): number {
    return Math.min(this.budget, gapOf(this.prices, this.run.standing)) - spent;
  }

  /** The loads that can still be used. Also counts, for each item, its loads and their least share. */
  private narrow(offered: Int32Array, spare: number): Int32Array {
    const { starts, lotItems, lotCopies, left, choices, leastShare, reducedCosts, shares } = this;
    const live: number[] = [];
    choices.fill(0);
    leastShare.set(this.leaving);
    let at = 0;
    for (; at < offered.length && reducedCosts[offered[at]] <= spare; at++) {
      const load = offered[at];
      const end = starts[load + 1];
      let lot = starts[load];
      while (lot < end && lotCopies[lot] <= left[lotItems[lot]]) lot++;
      if (lot < end || this.idle[this.kinds[load]] === 0) continue;
      if (this.wastes[2 * load] > this.spareWeight || this.wastes[2 * load + 1] > this.spareVolume) continue;
      live.push(load);
      for (lot = starts[load]; lot < end; lot++) {
        choices[lotItems[lot]]++;
        if (shares[load] < leastShare[lotItems[lot]]) leastShare[lotItems[lot]] = shares[load];
      }
    }
    this.work += 150 + 3 * at + 6 * live.length + 3 * left.length;
    return new Int32Array(live);
  }

  /** The item to branch on; -1 when no load can be added; undefined when the branch cannot stay within its budget. */
  private scarcestItem(live: Int32Array, spare: number): number | undefined {
    const { left, choices, leaving, idle } = this;
    const { model, items, stage } = this.prices.covering;
    let [scarcest, fewest, stranded, byItems] = [-1, Infinity, 0, 0];
    const losses = stage.allowances.size > 0 ? new Map<number, number>() : undefined;
    for (const item of items) {
      if (left[item] === 0) continue;
      if (choices[item] > 0) {
        byItems += this.leastShare[item] * left[item];
        // An item that may be left at little cost narrows the search far less than one that may not.
        const branches = choices[item] + (leaving[item] > spare ? 0 : live.length * (1 - leaving[item] / (spare || 1)));
        if (branches < fewest) [scarcest, fewest] = [item, branches];
        continue;
      }
      stranded += leaving[item] * left[item];
      const { level, worth } = model.items[item];
      losses?.set(level, worth * left[item] + (losses.get(level) ?? 0));
    }
    for (const [level, loss] of losses ?? []) if (loss > (stage.allowances.get(level) ?? Infinity)) return undefined;
    const perUnit = model.kinds.map(({ mustUse }, kind) => (mustUse ? Infinity : this.prices.margins[kind]));
    for (const load of live) perUnit[this.kinds[load]] = Math.min(perUnit[this.kinds[load]], this.reducedCosts[load]);
    const byUnits = perUnit.reduce((sum, cost, kind) => (idle[kind] > 0 ? sum + cost * idle[kind] : sum), 0);
    return stranded + Math.max(byItems, byUnits) > spare ? undefined : scarcest;
  }

  private use(load: number, times: 1 | -1): void {
    const { kind, items, copies } = this.loads[load];
    for (let at = 0; at < items.length; at++) this.left[items[at]] -= times * copies[at];
    this.idle[kind] -= times;
    if (times > 0) this.chosen.push(this.loads[load]);
    else this.chosen.pop();
  }

  private *finish(): Task {
    const { standing } = this.run;
    const { stage, costs, items } = this.prices.covering;
    const objective =
      this.chosen.reduce((sum, { kind }) => sum + costs[kind], 0) +
      items.reduce((sum, item) => sum + stage.penalty[item] * this.left[item], 0);
    const beatsBest = (): boolean => standing.stage === stage && objective < standing.stageValue - stage.tolerance;
    if (!beatsBest()) return;
    yield* submit(
      this.run,
      this.chosen.map(({ kind, items: lots, copies }) => ({ kind, items: lots, copies })),
    );
    if (beatsBest()) this.isSound = false;
  }
}
