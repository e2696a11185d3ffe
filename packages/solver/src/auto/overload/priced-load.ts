import type { EarlierLoad } from '../../compile/earlier-plan.ts';
import { hasMinimum, type Kind, type Model, type Size, type Stowage } from '../../compile/model.ts';
import type { Random } from '../../search/random.ts';
import { drawHandfuls, type Handful } from './handfuls.ts';
import type { RuleBreaks } from './rule-breaks.ts';

/** The kind of the load that holds what is left behind. */
export const DOCK = -1;

/** The numbers kept for each handful, in this order. */
export const [WEIGHT, VOLUME, FLOOR, PENALTY, RELIEF, TAKES_ALL, STRIDE] = [0, 1, 2, 3, 4, 5, 6];

const HIGHEST_PRICE = 1e9;

/** What the loads of one search share. */
export interface Yard {
  model: Model;
  random: Random;
  rules: RuleBreaks;
  /** The first price of one unit of excess. */
  basePrice: Size & { penalty: number; rule: number };
  /** For each item, of leaving one copy on the dock. */
  penalty: Float64Array;
  /** The most penalty that the dock may hold. */
  allowance: number;
}

/** A load that may break its limits, at a price for each that rises while it does. */
export class PricedLoad {
  readonly kind: number;
  readonly unit?: number;
  readonly items: number[];
  readonly copies: number[];
  /** Undefined for the dock. */
  readonly limits?: Kind;
  /** Whether weight and volume limits are all that its size is judged by. */
  readonly isPlain: boolean;
  /** What the unit carried in the earlier plan. */
  home?: EarlierLoad;
  weight = 0;
  volume = 0;
  floor = 0;
  penalty = 0;
  breaks = 0;
  weightPrice: number;
  volumePrice: number;
  floorPrice: number;
  /** For missing the minimum, or on the dock for holding too much: a factor on the base price. */
  shortfallPrice = 1;
  rulePrice: number;
  handfuls: Handful[] = [];
  /** `STRIDE` numbers for each handful. */
  figures = new Float64Array(0);
  private isSample = false;
  private isStale = true;
  private readonly yard: Yard;

  constructor(yard: Yard, { kind, unit, items, copies }: Stowage) {
    this.yard = yard;
    this.kind = kind;
    this.unit = unit;
    this.items = items.slice();
    this.copies = copies.slice();
    this.limits = kind === DOCK ? undefined : yard.model.kinds[kind];
    this.isPlain = this.limits !== undefined && !hasMinimum(this.limits) && yard.basePrice.floor === 0;
    this.weightPrice = yard.basePrice.weight;
    this.volumePrice = yard.basePrice.volume;
    this.floorPrice = yard.basePrice.floor;
    this.rulePrice = yard.basePrice.rule;
    this.recount();
  }

  cost(): number {
    return this.ownSizeCost() + this.rulePrice * this.breaks;
  }

  ownSizeCost(): number {
    return this.sizeCost(this.weight, this.volume, this.floor, this.penalty, this.items.length === 0);
  }

  sizeCost(weight: number, volume: number, floor: number, penalty: number, isEmpty: boolean): number {
    const { limits } = this;
    const { basePrice, allowance } = this.yard;
    if (!limits) return penalty > allowance ? this.shortfallPrice * basePrice.penalty * (penalty - allowance) : 0;
    let cost = 0;
    if (weight > limits.weight) cost += this.weightPrice * (weight - limits.weight);
    if (volume > limits.volume) cost += this.volumePrice * (volume - limits.volume);
    if (floor > limits.floor) cost += this.floorPrice * (floor - limits.floor);
    if (isEmpty && !limits.mustUse) return cost;
    if (weight < limits.minWeight) cost += this.shortfallPrice * basePrice.weight * (limits.minWeight - weight);
    if (volume < limits.minVolume) cost += this.shortfallPrice * basePrice.volume * (limits.minVolume - volume);
    return cost;
  }

  /** Negative copies are taken off. Call `recount` after the last change. */
  change(item: number, copies: number): void {
    const at = copies > 0 && this.yard.model.items[item].count === 1 ? -1 : this.items.indexOf(item);
    if (at < 0) {
      this.items.push(item);
      this.copies.push(copies);
      return;
    }
    this.copies[at] += copies;
    if (this.copies[at] > 0) return;
    this.items[at] = this.items[this.items.length - 1];
    this.copies[at] = this.copies[this.copies.length - 1];
    this.items.pop();
    this.copies.pop();
  }

  /** From scratch, so that no error builds up. */
  recount(): void {
    const { model, penalty, rules } = this.yard;
    this.weight = this.volume = this.floor = this.penalty = 0;
    for (let at = 0; at < this.items.length; at++) {
      const { weight, volume, floor } = model.items[this.items[at]];
      this.weight += weight * this.copies[at];
      this.volume += volume * this.copies[at];
      this.floor += floor * this.copies[at];
      this.penalty += penalty[this.items[at]] * this.copies[at];
    }
    this.breaks = this.limits && rules.matter ? rules.count(this.limits, this.items) : 0;
    this.isStale = true;
  }

  /** Raises the price of each limit that it breaks. */
  raisePrices(factor: number): void {
    const { limits } = this;
    const { basePrice } = this.yard;
    const raised = (price: number, base: number): number => Math.min(price * factor, HIGHEST_PRICE * base);
    if (!limits || this.weight < limits.minWeight || this.volume < limits.minVolume)
      this.shortfallPrice = raised(this.shortfallPrice, 1);
    if (limits && this.weight > limits.weight) this.weightPrice = raised(this.weightPrice, basePrice.weight);
    if (limits && this.volume > limits.volume) this.volumePrice = raised(this.volumePrice, basePrice.volume);
    if (limits && this.floor > limits.floor) this.floorPrice = raised(this.floorPrice, basePrice.floor);
    if (this.breaks > 0) this.rulePrice = raised(this.rulePrice, basePrice.rule);
    this.isStale ||= this.isSample;
  }

  /** Multiplies the prices, but takes none below its base. */
  scalePrices(factor: number): void {
    const { basePrice } = this.yard;
    this.weightPrice = Math.max(basePrice.weight, this.weightPrice * factor);
    this.volumePrice = Math.max(basePrice.volume, this.volumePrice * factor);
    this.floorPrice = Math.max(basePrice.floor, this.floorPrice * factor);
    this.rulePrice = Math.max(basePrice.rule, this.rulePrice * factor);
    this.shortfallPrice = Math.max(1, this.shortfallPrice * factor);
  }

  /** Brings `handfuls` and `figures` up to date, and returns the work that took. */
  prepare(): number {
    if (!this.isStale) return 0;
    const { model, random, penalty, rules } = this.yard;
    const { handfuls, isSample } = drawHandfuls(this, model.items, random);
    this.handfuls = handfuls;
    this.isSample = isSample;
    this.isStale = false;
    if (this.figures.length < STRIDE * handfuls.length) this.figures = new Float64Array(2 * STRIDE * handfuls.length);
    const figures = this.figures.fill(0, 0, STRIDE * handfuls.length);
    const rest: number[] = [];
    for (let index = 0; index < handfuls.length; index++) {
      const handful = handfuls[index];
      const base = STRIDE * index;
      let emptied = 0;
      for (let part = 0; part < handful.length; part += 2) {
        const item = this.items[handful[part]];
        const copies = handful[part + 1];
        figures[base + WEIGHT] += model.items[item].weight * copies;
        figures[base + VOLUME] += model.items[item].volume * copies;
        figures[base + FLOOR] += model.items[item].floor * copies;
        figures[base + PENALTY] += penalty[item] * copies;
        if (copies === this.copies[handful[part]]) emptied++;
      }
      figures[base + TAKES_ALL] = Number(emptied === this.items.length);
      if (this.limits && this.breaks > 0 && emptied > 0)
        figures[base + RELIEF] = this.breaks - rules.count(this.limits, rest, this.listWithout(handful, rest));
    }
    return handfuls.length * (15 + (this.breaks > 0 ? 4 * this.items.length : 0));
  }

  /** Writes the items that remain when a handful has left to the start of `list`, and returns how many. */
  listWithout(handful: Handful, list: number[]): number {
    const { items, copies } = this;
    for (let at = 0; at < items.length; at++) list[at] = items[at];
    for (let part = 0; part < handful.length; part += 2)
      if (handful[part + 1] === copies[handful[part]]) list[handful[part]] = -1;
    let length = 0;
    for (let at = 0; at < items.length; at++) if (list[at] >= 0) list[length++] = list[at];
    return length;
  }

  copiesOf(item: number): number {
    const at = this.items.indexOf(item);
    return at < 0 ? 0 : this.copies[at];
  }
}
