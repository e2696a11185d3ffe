import { leftBehind } from '../../compile/model.ts';
import type { Run } from '../../search/engine.ts';
import { roundBound } from '../../search/stage.ts';
import { construct } from '../construct/construct.ts';
import { only } from '../focus.ts';
import type { Task } from '../task.ts';
import { ColumnGeneration, EFFORTS } from './column-generation.ts';
import { Diver } from './dive.ts';
import type { Master } from './master.ts';
import { type Covering, type Duals, type Prices, priceBound, usualLoad } from './prices.ts';

const SEED_PACKINGS = 4;

export interface Pricing {
  /** Quick looks give a programme that is good enough to dive in. A proof needs the long searches. */
  isThorough: boolean;
  /** Gets the prices of each look, and what the loads of each kind can earn at them. Returns whether to stop. */
  onLook: (prices: Prices, duals: Duals, mostProfit: number[]) => boolean;
}

/** The linear programme over whole loads for one stage. Only one of its tasks may be under way at a time. */
export class Relaxation {
  readonly covering: Covering;
  private readonly run: Run;
  private readonly master: Master;
  private readonly generation: ColumnGeneration;
  private readonly diver: Diver;

  constructor(run: Run, covering: Covering, master: Master) {
    this.run = run;
    this.covering = covering;
    this.master = master;
    this.generation = new ColumnGeneration(covering, master);
    this.diver = new Diver(run, master, this.generation);
  }

  /** Starts the programme off with the loads of a few packings. */
  *seed(): Task {
    const { run } = this;
    const matters = new Set(this.covering.items);
    for (let round = 0; round <= SEED_PACKINGS; round++) {
      const recipe = { base: [], isTiered: true, balance: round % 3, noise: 0.5 };
      const packing = (round === 0 && run.standing.best) || (yield* construct(run, recipe));
      const loads = packing.map((load) => only(load, (item) => matters.has(item)));
      this.master.add(loads.filter(({ items }) => items.length > 0));
      yield 1000 * packing.length;
    }
  }

  /** Solves the programme for the stage's covering, or one with fewer units. Returns the prices of the best bound. */
  *price(covering: Covering, { isThorough, onLook }: Pricing): Task<Prices | undefined> {
    const { standing } = this.run;
    const { model, stage } = covering;
    const remaining = { left: leftBehind(model, []), idle: covering.units };
    let best: Prices | undefined;
    let isEnough = false;
    const look = (duals: Duals, mostProfit: number[]): void => {
      const prices = priceBound(covering, duals, mostProfit);
      if (!best || prices.bound > best.bound) best = prices;
      isEnough ||= onLook(prices, duals, mostProfit);
    };
    this.master.setRemaining(remaining.left, remaining.idle);
    for (let effort = 0; effort < (isThorough ? EFFORTS.length : 2) && !isEnough; ) {
      const optimum = yield* this.master.solve();
      if (!optimum) break;
      const slack = optimum.objective - (best?.bound ?? -Infinity);
      if (slack < 1e-9 * usualLoad(covering)) break;
      const cannotRaise = roundBound(stage, optimum.objective * (1 - 1e-9)) <= standing.lowerBound;
      if (!isThorough && cannotRaise && (effort > 0 || slack < 0.1 * stage.step)) break;
      const added = yield* this.generation.addLoads(optimum, remaining, EFFORTS[effort], look);
      if (added === 0) effort++;
      else if (added > 5) effort = Math.max(0, effort - 1);
    }
    return best;
  }

  dive(covering: Covering): Task {
    return this.diver.dive(covering);
  }
}
