import type { Highs } from 'highs';
import { fillOf } from '../../bounds/totals-bound.ts';
import { idleUnits, leftBehind } from '../../compile/model.ts';
import type { Run } from '../../search/engine.ts';
import { roundBound, type Stage } from '../../search/stage.ts';
import { construct } from '../construct/construct.ts';
import { only } from '../focus.ts';
import { IDLE, type Task } from '../task.ts';
import { ColumnGeneration, EFFORTS } from './column-generation.ts';
import { Diver } from './dive.ts';
import { isHighsLoaded, loadHighs } from './load-highs.ts';
import { Master } from './master.ts';
import { type Covering, coveringOf, type Prices } from './prices.ts';

/** Beyond this, the programme is too slow to be of use within any usual limit. */
const MOST_ROWS = 1500;
/** The other searches get this much work first, which settles most small problems without HiGHS. */
const HEAD_START = 2_000_000;
const LOADING_MS = 250;
const SEED_PACKINGS = Number(process.env.SEEDS ?? 4);

/** The prices of the best bound on the open stage, for the search that closes the gap. */
export interface PriceBoard {
  prices?: Prices;
  /** Whether they are as good as they will get. */
  isFinal: boolean;
}

/** Bounds each stage by the linear programme over whole loads, and dives in it for packings. */
export function* relaxToPatterns(run: Run, board: PriceBoard): Task {
  const { model, standing, stop } = run;
  if (model.items.length + model.kinds.length > MOST_ROWS) return;
  yield HEAD_START;
  if (!isHighsLoaded() && stop.remainingMs() < LOADING_MS) return;
  let highs: Highs | undefined;
  yield loadHighs().then((loaded) => {
    highs = loaded;
  });
  while (highs && standing.stage) {
    const { stage } = standing;
    const covering = coveringOf(model, stage, standing.score[stage.entry] ?? 1);
    board.prices = undefined;
    board.isFinal = false;
    const master = new Master(highs, covering, usualLoad(covering));
    try {
      yield* whileOpen(run, stage, workOnStage(run, covering, master, board));
    } finally {
      master.dispose();
    }
  }
}

/** Runs a task for as long as its stage is the open one. */
export function* whileOpen({ standing }: Run, stage: Stage, task: Task): Task {
  while (standing.stage === stage) yield task.next().value ?? IDLE;
}

function* workOnStage(run: Run, covering: Covering, master: Master, board: PriceBoard): Task {
  const { model, standing } = run;
  const { stage } = covering;
  const generation = new ColumnGeneration(covering, master, usualLoad(covering));
  const diver = new Diver(run, covering, master, generation);
  const remaining = { left: leftBehind(model, []), idle: idleUnits(model, []) };
  const post = (prices: Prices): void => {
    if (standing.stage === stage && prices.bound > (board.prices?.bound ?? -Infinity)) board.prices = prices;
    standing.raise(stage, prices.bound);
  };
  yield* seed(run, covering, master);

  // Quick looks give a programme that is good enough to dive in. Only then is the proof worth its long searches.
  for (const mostEffort of [1, EFFORTS.length - 1]) {
    master.setRemaining(remaining.left, remaining.idle);
    for (let effort = 0; effort <= mostEffort; ) {
      const optimum = yield* master.solve();
      if (!optimum) return;
      if (process.env.TRACE) console.log('lp', Math.round(performance.now()), effort, optimum.objective, board.prices?.bound, standing.score[stage.entry]);
      const bound = board.prices?.bound ?? -Infinity;
      if (optimum.objective - bound < 1e-9 * usualLoad(covering)) break;
      const isRoundedUp = roundBound(stage, optimum.objective * (1 - 1e-9)) <= standing.lowerBound;
      if (mostEffort === 1 && isRoundedUp && (effort > 0 || optimum.objective - bound < 0.1 * stage.step)) break;
      const added = yield* generation.addLoads(optimum, remaining, EFFORTS[effort], post);
      effort = added === 0 ? effort + 1 : added > 5 ? Math.max(0, effort - 1) : effort;
    }
    board.isFinal = mostEffort > 1;
    yield* diver.dive();
    if (process.env.TRACE) console.log('dived', Math.round(performance.now()), standing.score[stage.entry]);
  }
  for (;;) yield* diver.dive();
}

function* seed(run: Run, { items }: Covering, master: Master): Task {
  const matters = new Set(items);
  for (let round = 0; round <= SEED_PACKINGS; round++) {
    const { packing, work } =
      round === 0
        ? { packing: run.standing.best ?? [], work: 0 }
        : construct(run, { base: [], isTiered: true, balance: round % 3, noise: 0.5 });
    master.add(packing.map((load) => only(load, (item) => matters.has(item))).filter((load) => load.items.length > 0));
    yield work + 1000 * packing.length;
  }
}

function usualLoad({ model, stage, costs }: Covering): number {
  if (stage.isCost) return Math.max(...costs) || 1;
  const isFill = stage.entry >= 0 && stage.entry < model.levels;
  return (isFill && Math.max(...model.kinds.map((kind) => fillOf(model, kind)))) || 1;
}
