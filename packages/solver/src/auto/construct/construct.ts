import { Hold, takes } from '../../compile/hold.ts';
import { idleUnits, leftBehind, type Model, type Packing } from '../../compile/model.ts';
import { LIMITS } from '../../problem/limits.ts';
import type { Run } from '../../search/engine.ts';
import { SLICE, type Task } from '../task.ts';
import { Stock, type Taste } from './stock.ts';
import { tiersOf } from './tiers.ts';

const LAST_RESORT = 1e30;

export interface Recipe {
  /** Loads to build on. */
  base: Packing;
  /** Whether mandatory items, and then each level, are loaded before the next is looked at. */
  isTiered: boolean;
  /** See `Taste`. */
  balance: number;
  leans?: boolean;
  /** From 0 to 1: how far items and kinds are taken out of their order. */
  noise: number;
}

/** Builds a packing unit by unit. It keeps the rules of each unit, but may leave mandatory items. */
export function construct(run: Run, recipe: Recipe): Task<Packing> {
  return new Construction(run, recipe).build();
}

function shareOf(room: number, demand: number): number {
  return demand > room ? Math.max(1e-9, room / demand) : 1;
}

class Construction {
  private readonly run: Run;
  private readonly model: Model;
  private readonly recipe: Recipe;
  private readonly left: Float64Array;
  private readonly idle: number[];
  private readonly taste: Taste;
  private readonly costs: number[];
  private holds: Hold[];

  constructor(run: Run, recipe: Recipe) {
    const { model, random } = run;
    this.run = run;
    this.model = model;
    this.recipe = recipe;
    this.left = leftBehind(model, recipe.base);
    this.idle = idleUnits(model, recipe.base);
    this.holds = recipe.base.map((load) => Hold.of(model, load));
    model.kinds.forEach(({ pinned }, kind) => {
      if (pinned && this.idle[kind]-- > 0) this.holds.push(new Hold(model, kind));
    });
    const jitter = (): number => 1 + recipe.noise * random.next();
    // Items with special needs go first, before others use up the few units that suit them.
    const appeal = Float64Array.from(model.items, ({ needs }) => (this.isChoosy(needs) ? 4 : 1) * jitter());
    this.taste = { balance: recipe.balance, leans: recipe.leans ?? false, appeal };
    this.costs = model.kinds.map(({ cost }) => cost * jitter());
  }

  *build(): Task<Packing> {
    yield 30 * this.model.items.length + 200 * this.holds.length;
    const tiers = this.recipe.isTiered ? tiersOf(this.model) : [[...this.model.items.keys()]];
    for (const tier of tiers) yield* this.loadTier(tier, false);
    const underloaded = this.holds.filter((hold) => !hold.reachesMinimum());
    if (underloaded.length > 0) {
      this.holds = this.holds.filter((hold) => hold.reachesMinimum());
      for (const hold of underloaded) this.dissolve(hold);
      yield* this.loadTier([...this.model.items.keys()], true);
    }
    yield 200 * this.holds.length;
    return this.holds.filter(({ items }) => items.length > 0).map((hold) => hold.stowage());
  }

  private isChoosy(needs: number): boolean {
    const { kinds, suitability } = this.model;
    return needs !== 0 && (kinds.length > 64 || kinds.some(({ vehicle }) => !suitability.suits(needs, vehicle)));
  }

  /** Unless `isLast`, a unit under its minimum is kept, in the hope that a later tier brings the rest. */
  private *loadTier(tier: number[], isLast: boolean): Task {
    const members = tier.filter((item) => this.left[item] > 0);
    if (members.length === 0 || this.run.stop.isOverdue()) return;
    const stock = new Stock(this.model, members, this.left, this.taste);
    for (const hold of this.holds) {
      if (this.run.stop.isOverdue()) return;
      stock.fill(hold);
      if (stock.work > SLICE) yield stock.takeWork();
    }
    let kinds = [...this.model.kinds.keys()].filter((kind) => this.idle[kind] > 0);
    for (const seed of stock.order)
      while (
        this.left[seed] > 0 &&
        kinds.length > 0 &&
        this.holds.length < LIMITS.loads &&
        !this.run.stop.isOverdue()
      ) {
        if (stock.work > SLICE) yield stock.takeWork();
        stock.work += 200 + 10 * kinds.length;
        const kind = this.bestKind(kinds, seed, stock);
        if (kind === undefined) break;
        const hold = new Hold(this.model, kind);
        stock.load(hold, seed);
        stock.fill(hold);
        const isKept = !isLast || hold.reachesMinimum();
        if (isKept) this.addRepeatedly(hold, stock);
        else for (const [at, item] of hold.items.entries()) stock.take(item, -hold.copies[at]);
        if (!isKept || this.idle[kind] === 0) kinds = kinds.filter((other) => other !== kind);
      }
    yield stock.takeWork();
  }

  /** The kind that carries the waiting mix at the least cost. */
  private bestKind(kinds: number[], seed: number, { demand }: Stock): number | undefined {
    const { model } = this;
    let [best, bestPrice] = [-1, Infinity];
    for (const kind of kinds) {
      const limits = model.kinds[kind];
      const share = Math.min(
        shareOf(limits.weight, demand.weight),
        shareOf(limits.volume, demand.volume),
        shareOf(limits.floor, demand.floor),
      );
      const missesMinimum = demand.weight < limits.minWeight || demand.volume < limits.minVolume;
      const takesTooMany = share * (LIMITS.loads - this.holds.length) < 1;
      const price = (missesMinimum || takesTooMany ? LAST_RESORT : this.costs[kind] + 1e-9) / share;
      if (price < bestPrice && takes(model, limits, model.items[seed])) [best, bestPrice] = [kind, price];
    }
    return best < 0 ? undefined : best;
  }

  /** Where counts are large, the same load is good for many units. The last few are left to be chosen afresh. */
  private addRepeatedly(hold: Hold, stock: Stock): void {
    this.holds.push(hold);
    this.idle[hold.kind]--;
    const possible = hold.items.reduce((most, item, at) => Math.min(most, this.left[item] / hold.copies[at]), Infinity);
    const repeats = Math.min(this.idle[hold.kind], Math.floor(possible / 2), LIMITS.loads - this.holds.length);
    if (repeats === 0) return;
    for (let repeat = 0; repeat < repeats; repeat++) this.holds.push(Hold.of(this.model, hold));
    for (const [at, item] of hold.items.entries()) stock.take(item, repeats * hold.copies[at]);
    this.idle[hold.kind] -= repeats;
  }

  private dissolve({ kind, items, copies }: Hold): void {
    this.idle[kind] = this.model.kinds[kind].pinned ? 1 : this.idle[kind] + 1;
    for (const [at, item] of items.entries()) this.left[item] += copies[at];
  }
}
