import type { Hold } from '../compile/hold.ts';
import { leftBehind, type Model, type Packing } from '../compile/model.ts';
import type { Ranking, Score } from '../search/score.ts';
import type { Chromosome } from './encoding.ts';

/** The paper's M: a broken rule outweighs any fill. */
const PENALTY = 2;

export interface Individual {
  chromosome: Chromosome;
  /** Equation (8): the fill measure, less a penalty for each rule that repair could not keep. */
  fitness: number;
  /** Its rank by priorities and tie-breaks. Undefined when it is penalised. */
  score?: Score;
}

export function packingOf(holds: Hold[]): Packing {
  return holds.filter(({ items }) => items.length > 0).map((hold) => hold.stowage());
}

export function fillOfPacking({ items, pinnedFill }: Model, packing: Packing): number {
  let fill = pinnedFill;
  for (const load of packing)
    for (let at = 0; at < load.items.length; at++) fill += items[load.items[at]].fill * load.copies[at];
  return fill;
}

/** Section 2.3. Fitness is one number there; priorities make it a list, in which the first difference decides. */
export class Fitness {
  private readonly model: Model;
  private readonly ranking: Ranking;

  constructor(model: Model, ranking: Ranking) {
    this.model = model;
    this.ranking = ranking;
  }

  evaluate(chromosome: Chromosome, packing: Packing): Individual {
    const score = this.ranking.score(packing);
    const penalty = score ? 0 : PENALTY * this.brokenRules(packing);
    return { chromosome, score, fitness: fillOfPacking(this.model, packing) - penalty };
  }

  /** Negative when `first` is the fitter. */
  readonly compare = (first: Individual, second: Individual): number =>
    first.score && second.score ? this.ranking.compare(first.score, second.score) : second.fitness - first.fitness;

  /** The fill that a child loses against its parent, on the highest priority where they differ. */
  loss(child: Individual, parent: Individual): number {
    if (!child.score || !parent.score) return parent.fitness - child.fitness;
    return this.ranking.compare(child.score, parent.score, this.ranking.stages);
  }

  /** Mandatory items left behind, and units whose pins hold them under their minimum. */
  private brokenRules(packing: Packing): number {
    const { items, kinds } = this.model;
    const left = leftBehind(this.model, packing);
    const used = new Set(packing.map(({ kind }) => kind));
    const stranded = items.reduce((sum, { mustLoad, count }, item) => {
      return mustLoad && left[item] > 0 ? sum + 1 + left[item] / count : sum;
    }, 0);
    return stranded + kinds.filter(({ mustUse }, kind) => mustUse && !used.has(kind)).length;
  }
}
