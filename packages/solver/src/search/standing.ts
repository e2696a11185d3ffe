import { totalsBound } from '../bounds/totals-bound.ts';
import { toAssignments } from '../compile/assignments.ts';
import type { EarlierPlan } from '../compile/earlier-plan.ts';
import { DIMENSIONS, type Model, type Packing, sizeOf } from '../compile/model.ts';
import { checkPlan } from '../plan/check-plan.ts';
import type { Infeasibility } from '../plan/plan.ts';
import { Ranking, type Score } from './score.ts';
import { FEASIBILITY, roundBound, type Stage, stageOf } from './stage.ts';

/** Each takes a pass over the items, and there may be as many levels as items. */
const MOST_STAGES_AT_ONCE = 16;

/** The best packing so far, and what is proven about it. Every claim that a plan makes comes from here. */
export class Standing {
  readonly model: Model;
  readonly earlier?: EarlierPlan;
  readonly ranking: Ranking;
  best?: Packing;
  /** Of `best`. */
  score: Score = [];
  /** The first stage on which `best` is not known to be optimal; undefined once it is on all. */
  stage?: Stage;
  /** No packing gets below this on `stage`. */
  lowerBound = 0;
  isInfeasible = false;
  /** Why, when an engine has looked into it. */
  infeasibility?: Infeasibility;
  /** How many packings the checker has turned down that only rounding let through. */
  refusals = 0;
  /** Goes up whenever the packing or a bound improves. */
  revision = 0;
  private fillCeiling?: number;

  constructor(model: Model, earlier?: EarlierPlan) {
    this.model = model;
    this.earlier = earlier;
    this.ranking = new Ranking(model, earlier);
    this.enter(FEASIBILITY);
    this.settle();
  }

  get hasRefused(): boolean {
    return this.refusals > 0;
  }

  /** What must be beaten on the open stage. Without a packing, that is leaving one mandatory item. */
  get stageValue(): number {
    return this.best && this.stage ? this.score[this.stage.entry] : 1;
  }

  get isProven(): boolean {
    return this.isInfeasible || !this.stage;
  }

  /**
   * Keeps a packing if it loads all that it must and beats the best. Its loads must keep the rules of `Hold`, and
   * must not be changed afterwards.
   */
  offer(offered: Packing): boolean {
    const { ranking, model, earlier } = this;
    let packing = offered;
    let score = ranking.score(packing);
    if (!score || (this.best && ranking.compare(score, this.score, ranking.stages) > 0)) return false;
    if (earlier) {
      packing = earlier.renumber(packing);
      score = score.with(ranking.movesEntry, earlier.moves(packing));
    }
    if (this.best && ranking.compare(score, this.score) >= 0) return false;
    if (
      mayHideBreach(model, packing) &&
      checkPlan(model.problem, { loads: toAssignments(model, packing) }).length > 0
    ) {
      this.refusals++;
      return false;
    }
    this.best = packing;
    this.score = score;
    this.revision++;
    this.settle();
    return true;
  }

  /** Records a lower bound. It is ignored when `stage` has been settled since. */
  raise(stage: Stage, bound: number): void {
    const rounded = roundBound(stage, bound);
    if (stage !== this.stage || rounded <= this.lowerBound) return;
    this.lowerBound = rounded;
    this.revision++;
    this.settle();
  }

  /** Records that a complete search found nothing better than `best`. */
  conclude(): void {
    if (this.hasRefused) return;
    this.isInfeasible = !this.best;
    if (this.best) this.stage = undefined;
    this.revision++;
  }

  /** A fill or cost that no plan beats, among those that do as well as `best` on what ranks before it. */
  bound(): number {
    const { model, stage, ranking } = this;
    if (model.goal === 'cost') return model.pinnedCost + (stage?.isCost ? this.lowerBound : this.leastCost());
    const offered = model.items.reduce((sum, { fill, count }) => sum + fill * count, model.pinnedFill);
    if (model.levels <= 1) this.fillCeiling = offered;
    if (this.fillCeiling === undefined) {
      const merged = { ...model, levels: 1, items: model.items.map((item) => ({ ...item, level: item.fill ? 0 : 1 })) };
      const whole = stageOf(merged, new Ranking(merged), 0, []);
      this.fillCeiling = offered - roundBound(whole, totalsBound(merged, whole));
    }
    const settledLoss = this.score.slice(0, Math.max(0, stage?.entry ?? ranking.stages)).reduce((a, b) => a + b, 0);
    return Math.min(1, this.fillCeiling, offered - settledLoss - (stage && this.best ? this.lowerBound : 0));
  }

  /** A plan that does better on the open level may do worse on all below it, so those count for nothing. */
  private leastCost(): number {
    const { model, ranking, stage } = this;
    if (!stage) return this.score[ranking.costEntry];
    const score = ranking.tolerances.map((_, entry) => (entry <= stage.entry ? this.score[entry] : Infinity));
    const costStage = stageOf(model, ranking, ranking.costEntry, score);
    return roundBound(costStage, totalsBound(model, costStage));
  }

  private settle(): void {
    for (let entered = 0; this.stage; entered++) {
      const { entry, tolerance } = this.stage;
      if (!this.best) {
        this.isInfeasible = this.lowerBound > 0;
        return;
      }
      if (entry !== FEASIBILITY && this.score[entry] > this.lowerBound + tolerance) return;
      let next = entry + 1;
      while (next < this.ranking.stages && this.score[next] === 0) next++;
      if (next < this.ranking.stages) this.enter(next, entered < MOST_STAGES_AT_ONCE);
      else this.stage = undefined;
    }
  }

  private enter(entry: number, isBounded = true): void {
    this.stage = stageOf(this.model, this.ranking, entry, this.score);
    this.lowerBound = isBounded ? roundBound(this.stage, totalsBound(this.model, this.stage)) : 0;
  }
}

/** Whether a load is so near a limit that the model's rounding could have let it pass. */
function mayHideBreach(model: Model, packing: Packing): boolean {
  const { rounding, kinds, problem } = model;
  const rounded = DIMENSIONS.filter((by) => rounding[by] > 0);
  if (rounded.length === 0) return false;
  if (problem.vehicles.some(({ minWeightKg, minVolumeM3 }) => minWeightKg > 0 || minVolumeM3 > 0)) return true;
  return packing.some((load) => {
    const size = sizeOf(model, load);
    return rounded.some((by) => size[by] + rounding[by] > kinds[load.kind][by]);
  });
}
