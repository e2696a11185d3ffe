import { Hold } from '../../compile/hold.ts';
import { fillOf, hasMinimum, leftBehind, type Model, type Packing, type Stowage } from '../../compile/model.ts';
import type { Run } from '../../search/engine.ts';
import type { Random } from '../../search/random.ts';
import { only } from '../focus.ts';
import { type BestSubset, binaryParts } from './best-subset.ts';

const MOST_RELEASED = 14;
const MOST_DRAWS = 80;
const CHANCE_OF_TWO_UNITS = 0.5;

/** Loads in which the items of one level are chosen anew. Those of higher levels stay loaded. */
export class Refill {
  readonly loads: Stowage[];
  /** In fill, since the start. */
  gain = 0;
  readonly subsets: BestSubset;
  readonly tolerance: number;
  private readonly model: Model;
  private readonly random: Random;
  /** For each item: of one copy, or -1 when it stays as it is. */
  private readonly profit: Float64Array;
  private readonly left: Float64Array;
  /** Every item with copies left, and perhaps some without. */
  private readonly waiting: number[];
  private readonly isListed: Uint8Array;

  constructor({ model, random, standing }: Run, subsets: BestSubset, packing: Packing, level: number) {
    this.model = model;
    this.random = random;
    this.subsets = subsets;
    this.tolerance = standing.ranking.tolerances[level] / 8;
    this.profit = Float64Array.from(model.items, (item) =>
      item.mustLoad || item.level < level ? -1 : item.level === level ? item.fill : 0,
    );
    const keepsLowerLevels = model.kinds.some(hasMinimum) || standing.earlier !== undefined;
    const takesPart = (item: number): boolean => keepsLowerLevels || this.profit[item] !== 0;
    this.loads = packing.map((load) => only(load, takesPart));
    this.left = leftBehind(model, this.loads);
    this.isListed = Uint8Array.from(this.left, (left, item) =>
      Number(left > 0 && this.profit[item] >= 0 && takesPart(item)),
    );
    this.waiting = [...model.items.keys()].filter((item) => this.isListed[item]);
  }

  /** Refills one of the `active` units, or two, of which the first may take from the second. */
  step(active: number[], temperature: number, listSize: number): void {
    const { loads, random } = this;
    const [one, rival, other] = [random.pick(active), random.pick(active), random.pick(active)];
    const first = this.spareFill(loads[rival]) > this.spareFill(loads[one]) ? rival : one;
    const units = other !== first && random.chance(CHANCE_OF_TWO_UNITS) ? [first, other] : [first];
    const before = units.map((unit) => loads[unit]);
    const parts = before.map((load) => this.release(load));
    if (parts.length === 2 && random.chance(0.5)) this.tradeFixed(parts[0].kept, parts[1].kept);
    const released = parts.flatMap((part) => part.released);
    for (const [item, copies] of released) this.putBack(item, copies);

    const profitOf = (lots: [number, number][]): number =>
      lots.reduce((sum, [item, copies]) => sum + this.profit[item] * copies, 0);
    const owed = profitOf(released);
    const holds = parts.map(({ kept }) => this.holdOf(kept));
    const rooms = holds.map((hold) => (hold ? fillOf(this.model, hold.limits) - fillOf(this.model, hold) : 0));
    const least = owed + temperature * Math.log(1 - random.next()) - this.tolerance;
    const taken: [number, number][] = [];
    const isDone = holds.every((hold, at) => {
      if (!hold) return false;
      const isLast = at === holds.length - 1;
      const above = least - profitOf(taken) - (isLast ? 0 : rooms[1]);
      // The first of two may have room to list only some of both loads, so it takes them in random order.
      const favourites = isLast ? released : random.shuffle(released.slice());
      const except = at === 0 ? profitOf(parts[0].released) : -1;
      return this.fill(hold, favourites, { above, ceiling: rooms[at], except }, listSize, taken);
    });
    if (!isDone) {
      for (const [item, copies] of taken) this.putBack(item, copies);
      for (const [item, copies] of released) this.left[item] -= copies;
      return;
    }
    this.gain += profitOf(taken) - owed;
    for (const [at, hold] of holds.entries()) if (hold) loads[units[at]] = hold.stowage();
  }

  private fill(
    hold: Hold,
    favourites: [number, number][],
    range: { above: number; ceiling: number; except: number },
    listSize: number,
    taken: [number, number][],
  ): boolean {
    const { subsets, random, left, waiting } = this;
    const offered = new Map<number, number>();
    const offer = (item: number, wanted: number): void => {
      const before = offered.get(item) ?? 0;
      const copies = Math.min(wanted, left[item] - before);
      if (copies > 0 && subsets.add(item, copies, this.profit[item] * copies)) offered.set(item, before + copies);
    };
    subsets.begin(hold);
    for (const [item, copies] of favourites) if (subsets.size < listSize) offer(item, copies);
    for (let draw = 0; draw < MOST_DRAWS && subsets.size < listSize && waiting.length > 0; draw++) {
      const at = random.below(waiting.length);
      const item = waiting[at];
      if (left[item] > 0) offer(item, Math.floor(hold.roomFor(item, left[item]) ** (random.next() ** 2)));
      else {
        this.isListed[item] = 0;
        waiting[at] = waiting[waiting.length - 1];
        waiting.pop();
      }
    }
    const found = subsets.find({ ...range, tolerance: this.tolerance, mostWork: 60 * listSize });
    subsets.work += 2000;
    if (!found) return false;
    for (const { item, copies } of found.chosen) {
      hold.add(item, copies);
      left[item] -= copies;
      taken.push([item, copies]);
    }
    return true;
  }

  /** Splits a load into what stays aboard and a few lots that are up for choice. */
  private release(load: Stowage): { kept: Stowage; released: [number, number][] } {
    const copies = load.copies.slice();
    const released: [number, number][] = [];
    for (const at of this.random.shuffle([...load.items.keys()])) {
      if (released.length >= MOST_RELEASED) break;
      if (this.profit[load.items[at]] < 0) continue;
      const parts = binaryParts(copies[at]);
      const few = parts.length > 2 && load.items.length > 1 ? this.random.shuffle(parts).slice(0, 3) : parts;
      for (const part of few.slice(0, MOST_RELEASED)) {
        released.push([load.items[at], part]);
        copies[at] -= part;
      }
    }
    this.subsets.work += 30 * load.items.length;
    const kept = { ...load, items: load.items.filter((_, at) => copies[at] > 0), copies: copies.filter((n) => n > 0) };
    return { kept, released };
  }

  /** What must stay loaded can still change units: a lot goes over, and half of the time one comes back. */
  private tradeFixed(first: Stowage, second: Stowage): void {
    const pass = (from: Stowage, to: Stowage): void => {
      const at = this.random.below(from.items.length);
      if (from.items.length === 0 || this.profit[from.items[at]] >= 0) return;
      const copies = 1 + this.random.below(from.copies[at]);
      to.items.push(from.items[at]);
      to.copies.push(copies);
      from.copies[at] -= copies;
    };
    pass(first, second);
    if (this.random.chance(0.5)) pass(second, first);
  }

  private holdOf({ kind, unit, items, copies }: Stowage): Hold | undefined {
    const hold = new Hold(this.model, kind);
    hold.unit = unit;
    for (let at = 0; at < items.length; at++) {
      if (copies[at] === 0) continue;
      if (hold.roomFor(items[at], copies[at]) < copies[at]) return undefined;
      hold.add(items[at], copies[at]);
    }
    return hold;
  }

  private spareFill({ kind, items, copies }: Stowage): number {
    const { model } = this;
    return items.reduce(
      (spare, item, at) => spare - model.items[item].fill * copies[at],
      fillOf(model, model.kinds[kind]),
    );
  }

  private putBack(item: number, copies: number): void {
    this.left[item] += copies;
    if (!this.isListed[item]) this.waiting.push(item);
    this.isListed[item] = 1;
  }
}
