import type { Fleet } from '../../bounds/fleet-space.ts';
import { fleetSpaceOf } from '../../bounds/totals-bound.ts';
import type { Run } from '../../search/engine.ts';
import { advance, counted, type Task } from '../task.ts';
import { closeGap } from './close-gap.ts';
import { type Covering, type Duals, worthOf } from './prices.ts';
import type { Relaxation } from './relaxation.ts';

const LISTING_WORK = 1_000_000;
const MOST_HALVINGS = 6;

/**
 * The programme hires parts of units, which on a mixed fleet leaves a wide gap. This lists the whole fleets that would
 * beat the best packing, and rules them out from the cheapest up: most by prices, the rest by search.
 */
export class FleetByFleet {
  private readonly run: Run;
  private readonly relaxation: Relaxation;
  /** Those not yet ruled out, cheapest first. Every fleet that costs less than `listedUpTo` was among them. */
  private open: Fleet[] = [];
  private listedUpTo = 0;
  private isStuck = false;
  private readonly priced = new Set<Fleet>();
  private closing?: { fleet: Fleet; task: Task };

  constructor(run: Run, relaxation: Relaxation) {
    this.run = run;
    this.relaxation = relaxation;
  }

  /** Takes one fleet a step further. */
  *step(): Task {
    const { standing, random } = this.run;
    const { stage } = this.relaxation.covering;
    yield 10_000 + 5 * this.open.length;
    const best = standing.score[stage.entry];
    this.open = this.open.filter(
      ({ cost }) => cost < best - stage.tolerance && cost >= standing.lowerBound - stage.tolerance,
    );
    standing.raise(stage, this.open[0]?.cost ?? this.listedUpTo);
    if (this.isStuck) return;
    if (this.open.length === 0) {
      yield* this.list(best);
      return;
    }
    const [cheapest] = this.open;
    if (this.closing?.fleet !== cheapest) {
      yield* this.beginClosing(cheapest);
      return;
    }
    // The cheapest decides the bound, but a dearer one is more likely to give a better packing.
    const other = random.pick(this.open);
    const work = yield* counted(
      this.priced.has(other) ? this.relaxation.dive(this.within(other)) : this.price(other, false),
    );
    if (yield* advance(this.closing.task, work)) this.ruleOut((fleet) => fleet === cheapest);
  }

  private *list(best: number): Task {
    const { standing, model } = this.run;
    const { stage } = this.relaxation.covering;
    const space = fleetSpaceOf(model, stage);
    const from = this.listedUpTo - stage.tolerance;
    let window = best - standing.lowerBound;
    for (let halvings = 0; halvings <= MOST_HALVINGS; halvings++, window /= 2) {
      const limit = standing.lowerBound + window;
      const fleets = space.cheaperThan(limit - stage.tolerance / 4);
      yield LISTING_WORK;
      if (!fleets || limit <= this.listedUpTo) continue;
      this.open = fleets.filter(({ cost }) => cost >= from);
      this.listedUpTo = limit;
      return;
    }
    this.isStuck = true;
  }

  private *beginClosing(fleet: Fleet): Task {
    const prices = yield* this.price(fleet, true);
    if (!this.open.includes(fleet)) return;
    if (prices) this.closing = { fleet, task: closeGap(this.run, prices) };
    else this.isStuck = true;
  }

  private price(fleet: Fleet, isThorough: boolean): ReturnType<Relaxation['price']> {
    this.priced.add(fleet);
    const onLook = (_: unknown, duals: Duals, mostProfit: number[]): boolean => {
      // Whatever the prices, a fleet's loads must together earn what all the items are worth.
      const worth = worthOf(this.relaxation.covering, duals);
      const earnings = (units: number[]): number =>
        units.reduce((sum, count, kind) => sum + count * Math.max(0, mostProfit[kind]), 0);
      this.ruleOut((other) => earnings(this.within(other).units) * (1 + 1e-12) < worth);
      return !this.open.includes(fleet);
    };
    return this.relaxation.price(this.within(fleet), { isThorough, onLook });
  }

  private within({ units, cost }: Fleet): Covering {
    const { covering } = this.relaxation;
    return { ...covering, units: covering.units.map((most, kind) => Math.min(most, units[kind])), ceiling: cost };
  }

  private ruleOut(isOut: (fleet: Fleet) => boolean): void {
    this.open = this.open.filter((fleet) => !isOut(fleet));
  }
}
