import { copiesWithin, largestRoom, type Packing, type Stowage } from '../../compile/model.ts';
import type { Run } from '../../search/engine.ts';
import { SLICE, type Task } from '../task.ts';
import { Exchange } from './exchange.ts';
import { DOCK, PricedLoad, type Yard } from './priced-load.ts';
import { RuleBreaks } from './rule-breaks.ts';

/** In a large fleet, a step looks at this many other units. */
const MOST_PARTNERS = 128;
/** A step takes the best exchange found once it has done this much work. */
const ENOUGH_WORK = 1000;
/** A stuck unit's prices rise by a factor from this range, while those of the others decay. */
const [LEAST_RISE, MOST_RISE, DECAY] = [1.1, 3, 0.999];
/** A broken rule first costs as much as this share of a unit's room in overload. */
const RULE_PRICE = 0.2;

/** Keeps an item off the dock. */
export const MUST_STAY = 1e30;

/** Items that may be left behind, as long as their penalties stay within an allowance. */
export interface Dock extends Pick<Stowage, 'items' | 'copies'> {
  penalty: Float64Array;
  allowance: number;
}

/**
 * Fits given items on given units. Limits may be broken on the way, at a price for each unit and limit. A step takes
 * a unit that breaks one and makes its best exchange with another; when none helps, its prices rise.
 */
export class OverloadSearch {
  readonly loads: PricedLoad[];
  private readonly yard: Yard;
  private readonly exchange: Exchange;
  /** Holds every load that breaks a limit, and perhaps some that no longer do. */
  private readonly suspects: PricedLoad[];
  private rises = 0;

  /** `units` may be empty or overloaded. */
  constructor({ model, random, standing }: Run, units: Stowage[], dock?: Dock) {
    const room = largestRoom(model);
    const hasFloor = model.items.some(({ floor }) => floor > 0);
    const unitFill = room.weight * model.fillPerWeight + room.volume * model.fillPerVolume;
    const countsPieces = dock?.items.some((item) => dock.penalty[item] > 0 && model.items[item].fill === 0);
    this.yard = {
      model,
      random,
      rules: new RuleBreaks(model),
      basePrice: {
        weight: 1 / room.weight,
        volume: 1 / room.volume,
        floor: hasFloor ? 1 / room.floor : 0,
        penalty: countsPieces ? RULE_PRICE : 1 / (unitFill || 1),
        rule: RULE_PRICE,
      },
      penalty: dock?.penalty ?? new Float64Array(model.items.length),
      allowance: dock?.allowance ?? 0,
    };
    this.exchange = new Exchange(this.yard);
    this.exchange.work = 30 * model.items.length + 100 * units.length;
    this.loads = units.map((unit) => new PricedLoad(this.yard, unit));
    const { earlier } = standing;
    if (earlier) for (const load of this.loads) load.home = earlier.loadOn(load.kind, load.unit);
    if (dock) this.loads.push(new PricedLoad(this.yard, { kind: DOCK, items: dock.items, copies: dock.copies }));
    this.suspects = this.loads.filter((load) => load.cost() > 0);
  }

  /** Puts a price on taking a shipment from where the earlier plan had it. A high one makes the search slower. */
  spareMoves(): void {
    if (this.loads.some(({ home }) => home)) this.exchange.movePrice = 0.3 * 0.01 ** this.yard.random.next();
  }

  /** Puts copies where they cost the least, in as many parts as it takes to spread them. */
  *insert(lots: [item: number, copies: number][]): Task {
    const { items } = this.yard.model;
    const { basePrice } = this.yard;
    const bulk = (item: number): number =>
      items[item].weight * basePrice.weight + items[item].volume * basePrice.volume;
    for (const [item, copies] of lots.sort(([a], [b]) => bulk(b) - bulk(a)))
      for (let left = copies; left > 0; ) {
        left -= this.insertSome(item, left, Math.ceil(copies / 8));
        if (this.exchange.work > SLICE) yield this.takeWork();
      }
  }

  /** Returns whether every limit is kept. It can be called again to go on. */
  *solve(effort: number): Task<boolean> {
    const { exchange, suspects } = this;
    const { random } = this.yard;
    for (let spent = 0; suspects.length > 0 && spent < effort; ) {
      const at = random.below(suspects.length);
      const load = suspects[at];
      if (load.cost() === 0) {
        suspects[at] = suspects[suspects.length - 1];
        suspects.pop();
      } else if (!this.improve(load)) this.raisePrices(load);
      if (exchange.work <= SLICE) continue;
      spent += exchange.work;
      yield this.takeWork();
    }
    yield this.takeWork();
    return suspects.every((load) => load.cost() === 0);
  }

  /** From a state that keeps every limit, makes the exchanges that bring shipments home and break none. */
  *bringHome(): Task {
    for (const load of this.loads) load.scalePrices(1e20);
    for (let hasImproved = true, rounds = 0; hasImproved && rounds < 20; rounds++) {
      hasImproved = false;
      for (const load of this.loads) {
        const { home } = load;
        if (home?.items.some((item, at) => load.copiesOf(item) < home.copies[at]) && this.improve(load))
          hasImproved = true;
        this.exchange.work += load.items.length ** 2;
        if (this.exchange.work > SLICE) yield this.takeWork();
      }
    }
  }

  /** The loads that keep every limit. */
  packing(): Packing {
    return this.loads
      .filter((load) => load.limits && load.items.length > 0 && load.cost() === 0)
      .map(({ kind, unit, items, copies }) => ({ kind, unit, items: items.slice(), copies: copies.slice() }));
  }

  private improve(load: PricedLoad): boolean {
    const { exchange, loads } = this;
    exchange.begin(load);
    const enough = exchange.work + ENOUGH_WORK;
    const first = this.yard.random.below(loads.length);
    for (let step = 0; step < Math.min(loads.length, MOST_PARTNERS); step++) {
      const other = loads[(first + step) % loads.length];
      if (other !== load) exchange.consider(load, other);
      if (exchange.work > enough + (exchange.partner ? 0 : 10 * SLICE)) break;
    }
    const { partner } = exchange;
    if (!partner) return false;
    const wasSuspect = partner.cost() > 0;
    exchange.make(load, partner);
    if (!wasSuspect && partner.cost() > 0) this.suspects.push(partner);
    return true;
  }

  private raisePrices(load: PricedLoad): void {
    load.raisePrices(this.yard.random.between(LEAST_RISE, MOST_RISE));
    this.exchange.work += 50;
    // In a large fleet the others decay in batches, or this would be most of the work.
    if (++this.rises % Math.ceil(this.loads.length / MOST_PARTNERS) > 0) return;
    for (const other of this.loads) if (other !== load) other.scalePrices(DECAY);
    this.exchange.work += 3 * this.loads.length;
  }

  private insertSome(item: number, most: number, share: number): number {
    const { loads } = this;
    const { model, random, rules } = this.yard;
    const entry = model.items[item];
    const first = random.below(loads.length);
    let [best, bestCopies, leastCost] = [loads[0], most, Infinity];
    for (let step = 0; step < Math.min(loads.length, 4 * MOST_PARTNERS) && leastCost > 0; step++) {
      const load = loads[(first + step) % loads.length];
      const { limits, weight, volume, floor } = load;
      if (!limits) continue;
      const fitting = copiesWithin(entry, limits.weight - weight, limits.volume - volume, limits.floor - floor, most);
      const copies = fitting > 0 ? fitting : Math.min(most, share);
      const after = load.sizeCost(
        weight + entry.weight * copies,
        volume + entry.volume * copies,
        floor + entry.floor * copies,
        0,
        false,
      );
      let cost = (after - load.ownSizeCost()) / copies;
      if (rules.matter && cost < leastCost) {
        cost += load.rulePrice * (rules.count(limits, [...load.items, item]) - load.breaks);
        this.exchange.work += 5 * load.items.length;
      }
      if (cost < leastCost) [best, bestCopies, leastCost] = [load, copies, cost];
      this.exchange.work += 10;
    }
    const wasSuspect = best.cost() > 0;
    best.change(item, bestCopies);
    best.recount();
    if (!wasSuspect && best.cost() > 0) this.suspects.push(best);
    this.exchange.work += 3 * best.items.length;
    return bestCopies;
  }

  private takeWork(): number {
    const { work } = this.exchange;
    this.exchange.work = 0;
    return work;
  }
}

export function lotsOf(loads: Pick<Stowage, 'items' | 'copies'>[]): [item: number, copies: number][] {
  return loads.flatMap(({ items, copies }) => items.map((item, at): [number, number] => [item, copies[at]]));
}

export function emptyUnit(kind: number): Stowage {
  return { kind, items: [], copies: [] };
}
