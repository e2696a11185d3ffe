import type { EarlierPlan } from '../compile/earlier-plan.ts';
import { leftBehind, type Model, type Packing } from '../compile/model.ts';

/** Fill measures closer than this are equal: it is the noise of adding floats, with a margin. */
const FILL_TOLERANCE = 1e-11;

/**
 * How packings rank: lower is better, and the first entry that differs decides. The entries are the worth left
 * behind on each level; for the cost goal, the pieces without fill that are left, and the cost; then the tie-breaks.
 */
export type Score = number[];

export class Ranking {
  /** How many leading entries of a score `optimal` vouches for. */
  readonly stages: number;
  /** The entry that holds the cost. It is a tie-break under the fill goal. */
  readonly costEntry: number;
  /** The entry that counts shipments moved from the earlier plan. */
  readonly movesEntry: number;
  readonly piecesEntry: number;
  /** For each entry, the difference that counts as none. */
  readonly tolerances: number[];
  private readonly model: Model;
  private readonly earlier?: EarlierPlan;

  constructor(model: Model, earlier?: EarlierPlan) {
    this.model = model;
    this.earlier = earlier;
    const { levels, goal, items, kinds, costStep } = model;
    this.stages = goal === 'cost' ? levels + 2 : levels;
    this.movesEntry = this.stages;
    this.piecesEntry = this.stages + 1;
    this.costEntry = goal === 'cost' ? levels + 1 : this.stages + 2;
    this.tolerances = new Array(Math.max(this.piecesEntry, this.costEntry) + 1).fill(1e-9);
    this.tolerances.fill(FILL_TOLERANCE, 0, levels);
    for (const { level, fill } of items)
      if (level < levels) this.tolerances[level] = Math.min(this.tolerances[level], fill / 4);
    const dearest = kinds.reduce((most, { cost }) => Math.max(most, cost), 0);
    this.tolerances[this.costEntry] = costStep > 0 ? Math.min(costStep / 4, dearest * 1e-9) : dearest * 1e-11;
  }

  /** Undefined when the packing leaves a mandatory item, or a unit with pins under its minimum. */
  score(packing: Packing): Score | undefined {
    const { items, kinds } = this.model;
    const score: Score = this.tolerances.map(() => 0);
    const left = leftBehind(this.model, packing);
    for (let item = 0; item < items.length; item++) {
      if (left[item] === 0) continue;
      const { mustLoad, level, worth, pieces } = items[item];
      if (mustLoad) return undefined;
      if (level < this.stages) score[level] += worth * left[item];
      score[this.piecesEntry] += pieces * left[item];
    }
    const used = new Int32Array(kinds.length);
    for (const { kind } of packing) used[kind]++;
    if (kinds.some(({ mustUse }, kind) => mustUse && used[kind] === 0)) return undefined;
    score[this.costEntry] = kinds.reduce((sum, { cost }, kind) => sum + cost * used[kind], 0);
    score[this.movesEntry] = this.earlier?.moves(packing) ?? 0;
    return score;
  }

  /** Negative when `first` is better, looking at the leading `entries`. */
  compare(first: ArrayLike<number>, second: ArrayLike<number>, entries = this.tolerances.length): number {
    for (let entry = 0; entry < entries; entry++) {
      const difference = first[entry] - second[entry];
      if (Math.abs(difference) > this.tolerances[entry]) return difference;
    }
    return 0;
  }
}
