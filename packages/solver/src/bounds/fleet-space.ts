import { DIMENSIONS, fillOf, type Model, type Size } from '../compile/model.ts';
import { FINE_STEPS, tuneBlend } from './tune-blend.ts';

const MOST_NODES = 20_000;
const MOST_KINDS_SEARCHED = 12;
/** Covers float error in the demand. */
const SHRINK = 1 - 1e-13;

/** Something that a fleet must have enough of. */
interface Measure {
  /** For each kind, on one unit. */
  room: number[];
  /** Beyond what the free units bring. */
  need: number;
  /** Positions among the paid kinds, the cheapest for its room first. */
  byPrice: number[];
}

export interface Fleet {
  /** For each kind. Those that cost nothing are all there. */
  units: number[];
  cost: number;
}

/** The fleets whose summed room covers a demand. */
export class FleetSpace {
  private readonly model: Model;
  /** The kinds that cost something, dearest first. */
  private readonly paid: number[];
  private readonly measures: Measure[];

  /** `extraFill` must fit as well, in any mix of weight and volume, and the units must make `stops` between them. */
  constructor(model: Model, demand: Size, extraFill: number, stops: number) {
    const { kinds } = model;
    this.model = model;
    this.paid = [...kinds.keys()].filter((kind) => kinds[kind].cost > 0).sort((a, b) => kinds[b].cost - kinds[a].cost);
    const needed = DIMENSIONS.filter((by) => demand[by] > 0);
    const blended = (blend: Size): Measure =>
      this.measure((size) => needed.reduce((sum, by) => sum + (blend[by] * size[by]) / demand[by], 0), demand, 0);
    this.measures = needed.map((by) => this.measure((size) => size[by], demand, 0));
    if (extraFill > 0) this.measures.push(this.measure((size) => fillOf(model, size), demand, extraFill));
    if (stops > 0)
      this.measures.push(
        this.supply(
          kinds.map(({ maxDestinations }) => Math.min(stops, maxDestinations)),
          stops,
        ),
      );
    if (this.paid.length < 2 || needed.length < 2) return;
    // The kind that is cheapest for weight is seldom the cheapest for volume, and only a blend shows that.
    const blend = { weight: 1, volume: 1, floor: 1 };
    tuneBlend(blend, needed, FINE_STEPS, (trial) => {
      const measure = blended(trial);
      return -this.fractionalCost(measure, 0, measure.need);
    });
    this.measures.push(blended(blend));
  }

  /** A lower bound on their cost, exact unless the search is cut short. `Infinity` when there is no such fleet. */
  leastCost(): number {
    const needs = this.measures.map(({ need }) => need);
    let best = Infinity;
    const isComplete =
      this.paid.length <= MOST_KINDS_SEARCHED &&
      this.search(
        () => best * SHRINK,
        true,
        ({ cost }) => {
          best = cost;
        },
      );
    return isComplete ? best * SHRINK : this.relaxedCost(0, needs);
  }

  /** All that cost less than `limit`, cheapest first; undefined when they are too many. */
  cheaperThan(limit: number): Fleet[] | undefined {
    const fleets: Fleet[] = [];
    const keep = (fleet: Fleet): void => void fleets.push(fleet);
    const isComplete = this.paid.length <= MOST_KINDS_SEARCHED && this.search(() => limit, false, keep);
    return isComplete ? fleets.sort((a, b) => a.cost - b.cost) : undefined;
  }

  /** Returns whether it got through all. With `isFrugal`, it passes over units that bring nothing still needed. */
  private search(limit: () => number, isFrugal: boolean, visit: (fleet: Fleet) => void): boolean {
    const { paid, measures } = this;
    const { kinds } = this.model;
    const chosen = kinds.map(({ units }) => units);
    let nodes = 0;
    const choose = (position: number, needs: number[], spent: number): void => {
      if (spent + this.relaxedCost(position, needs) >= limit()) return;
      if (position === paid.length) {
        visit({ units: chosen.slice(), cost: spent });
        return;
      }
      const kind = paid[position];
      const { cost, units } = kinds[kind];
      const enough = needs.map((need, at) =>
        measures[at].room[kind] > 0 ? Math.ceil(need / measures[at].room[kind]) : 0,
      );
      const useful = Math.max(0, ...enough);
      const most = Math.min(units, isFrugal ? useful : Math.floor((limit() - spent) / cost));
      for (let count = most; count >= (position === paid.length - 1 ? useful : 0) && ++nodes <= MOST_NODES; count--) {
        chosen[kind] = count;
        const rest = needs.map((need, at) => need - measures[at].room[kind] * count);
        choose(position + 1, rest, spent + cost * count);
      }
    };
    const needs = measures.map(({ need }) => need);
    choose(0, needs, 0);
    return nodes <= MOST_NODES;
  }

  private relaxedCost(position: number, needs: number[]): number {
    return this.measures.reduce(
      (most, measure, at) => Math.max(most, this.fractionalCost(measure, position, needs[at])),
      0,
    );
  }

  /** Of meeting one need with parts of units, from the paid kind at `position` on. */
  private fractionalCost({ room, byPrice }: Measure, position: number, need: number): number {
    let missing = need;
    let total = 0;
    for (const at of byPrice) {
      if (missing <= 0) break;
      if (at < position) continue;
      const { cost, units } = this.model.kinds[this.paid[at]];
      total += Math.min(units, missing / room[this.paid[at]]) * cost;
      missing -= units * room[this.paid[at]];
    }
    return missing > 0 ? Infinity : total;
  }

  private measure(amountOf: (size: Size) => number, demand: Size, extra: number): Measure {
    return this.supply(this.model.kinds.map(amountOf), amountOf(demand) + extra);
  }

  private supply(room: number[], demand: number): Measure {
    const { paid } = this;
    const { kinds } = this.model;
    const free = kinds.reduce(
      (sum, { cost, units }, kind) => (cost === 0 && room[kind] > 0 ? sum + room[kind] * units : sum),
      0,
    );
    const price = (at: number): number => kinds[paid[at]].cost / room[paid[at]];
    const byPrice = [...paid.keys()].filter((at) => room[paid[at]] > 0).sort((a, b) => price(a) - price(b));
    return { room, need: demand * SHRINK - free, byPrice };
  }
}
