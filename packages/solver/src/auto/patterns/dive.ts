import { Hold } from '../../compile/hold.ts';
import { leftBehind, type Packing, type Stowage } from '../../compile/model.ts';
import { LIMITS } from '../../problem/limits.ts';
import type { Run } from '../../search/engine.ts';
import { roundBound } from '../../search/stage.ts';
import { construct } from '../construct/construct.ts';
import { submit, type Task } from '../task.ts';
import { type ColumnGeneration, EFFORTS, type Remaining } from './column-generation.ts';
import type { Master, Optimum } from './master.ts';
import type { Covering } from './prices.ts';

/** Rounds of new loads after each choice, while the programme still promises the bound. */
const EASY_ROUNDS = 4;
const MOST_ROUNDS = 60;
const TRIES_PER_STEP = 3;

/** Rounds the programme's solution to a packing: fixes the loads that it uses most, solves again, and so on. */
export class Diver {
  private readonly run: Run;
  private readonly master: Master;
  private readonly generation: ColumnGeneration;
  private fixed: Packing = [];
  private dives = 0;

  constructor(run: Run, master: Master, generation: ColumnGeneration) {
    this.run = run;
    this.master = master;
    this.generation = generation;
  }

  /** The first dive is greedy. Later ones keep a random part of the last, and vary their choices. */
  *dive(covering: Covering): Task {
    const { run } = this;
    const { random } = run;
    const kept = random.chance(0.15) ? 0 : random.between(0.4, 0.95);
    const idle = covering.units.slice();
    this.fixed = this.fixed.filter(({ kind }) => random.chance(kept) && idle[kind]-- > 0);
    const noise = this.dives++ === 0 ? 0 : 0.3;
    let optimum = yield* this.solve(covering);
    if (!optimum) this.fixed = [];
    while (optimum && optimum.used.length > 0) {
      const choices = optimum.used
        .map((entry) => ({ ...entry, appeal: Math.min(1, entry.times) + noise * random.next() }))
        .sort((a, b) => b.appeal - a.appeal);
      const whole = choices.filter(({ times }) => times > 1 - 1e-6);
      const partial = choices.filter((choice) => !whole.includes(choice));
      const before = this.fixed;
      optimum = undefined;
      for (let attempt = 0; attempt < TRIES_PER_STEP && !optimum; attempt++) {
        if (attempt > 0 && attempt >= partial.length) break;
        const picks = attempt === 0 ? [...whole, ...partial.slice(0, 1)] : [partial[attempt]];
        this.fixed = this.withFixed(covering, before, picks);
        if (this.fixed.length > before.length) optimum = yield* this.solve(covering);
      }
    }
    const packing = yield* construct(run, { base: this.fixed, isTiered: true, balance: 2, noise });
    yield* submit(run, packing);
  }

  /** The programme for what the fixed loads leave; undefined when it cannot beat the best packing. */
  private *solve(covering: Covering): Task<Optimum | undefined> {
    const { model, standing } = this.run;
    const { stage, costs, ceiling } = covering;
    const remaining: Remaining = { left: leftBehind(model, this.fixed), idle: unitsLeft(covering, this.fixed) };
    const spent = this.fixed.reduce((sum, { kind }) => sum + costs[kind], 0);
    this.master.setRemaining(remaining.left, remaining.idle);
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const optimum = yield* this.master.solve();
      if (!optimum) return undefined;
      const reachable = roundBound(stage, (spent + optimum.objective) * (1 - 1e-7));
      const isPromising = reachable < Math.min(standing.stageValue - stage.tolerance, ceiling + stage.tolerance);
      if (isPromising && round >= (reachable <= standing.lowerBound ? EASY_ROUNDS : 10)) return optimum;
      if ((yield* this.generation.addLoads(optimum, remaining, EFFORTS[0])) > 0) continue;
      if (isPromising) return optimum;
      if ((yield* this.generation.addLoads(optimum, remaining, EFFORTS[1])) === 0) break;
    }
    return undefined;
  }

  /** The programme may cover an item more than once, so each load is cut down to what is still left. */
  private withFixed(covering: Covering, fixed: Packing, picks: { load: Stowage; times: number }[]): Packing {
    const { model } = this.run;
    const left = leftBehind(model, fixed);
    const idle = unitsLeft(covering, fixed);
    const extended = fixed.slice();
    for (const { load, times } of picks)
      for (let time = Math.max(1, Math.floor(times + 1e-6)); time > 0; time--) {
        if (idle[load.kind] === 0 || extended.length >= LIMITS.loads) break;
        const items = load.items.filter((item) => left[item] > 0);
        const copies = load.items.flatMap((item, at) => (left[item] > 0 ? Math.min(left[item], load.copies[at]) : []));
        if (items.length === 0 || !Hold.tryOn(model, load.kind, { items, copies })) break;
        for (const [at, item] of items.entries()) left[item] -= copies[at];
        idle[load.kind]--;
        extended.push({ kind: load.kind, items, copies });
      }
    return extended;
  }
}

function unitsLeft({ units }: Covering, fixed: Packing): number[] {
  const idle = units.slice();
  for (const { kind } of fixed) idle[kind]--;
  return idle;
}
