import type { Stowage } from '../../compile/model.ts';
import type { Run } from '../../search/engine.ts';
import { drawLevel, spareUnits } from '../focus.ts';
import { IDLE, SLICE, submit, type Task } from '../task.ts';
import { BestSubset } from './best-subset.ts';
import { Refill } from './refill.ts';

const FIRST_STEPS_PER_UNIT = 4;
/** The first temperature of a round, as a share of what a unit is short of on average. */
const HEAT = 0.3;
const LONGEST_LIST = 16_384;
const ROUNDS_UNTIL_ALL_JOIN = 30;

export interface Annealing {
  /** The positions of the loads that may change. */
  active: number[];
  /** Later rounds are longer, and choose among more candidates. */
  round: number;
  /** The gain that would reach the bound, and the least that is worth offering. */
  gap: number;
  leastGain: number;
}

/** Raises the fill of a level by rounds of annealing that refill one or two units at a time. */
export function* refillUnits(run: Run): Task {
  const { model, standing, random } = run;
  const { earlier } = standing;
  const subsets = new BestSubset(model);
  for (let round = 0; ; ) {
    const level = drawLevel(run);
    const { best, score, stage, lowerBound, ranking } = standing;
    if (!best || level === undefined || level >= model.levels) {
      yield IDLE;
      continue;
    }
    const refill = new Refill(run, subsets, best.concat(spareUnits(model, best, 2)), level);
    const gap = score[level] - (stage?.entry === level ? lowerBound : 0);
    const leastGain = ranking.tolerances[level];
    // After an earlier plan, the loads that are still as they were join in little by little.
    const isActive = (load: Stowage): boolean =>
      !earlier || earlier.isDisturbed(load) || random.chance((round / ROUNDS_UNTIL_ALL_JOIN) ** 3);
    const active = [...refill.loads.keys()].filter((unit) => isActive(refill.loads[unit]));
    if (active.length > 0) yield* anneal(run, refill, { active, round, gap, leastGain });
    round++;
  }
}

export function* anneal(run: Run, refill: Refill, { active, round, gap, leastGain }: Annealing): Task {
  const { subsets } = refill;
  const steps = Math.ceil(FIRST_STEPS_PER_UNIT * active.length * Math.min(1.3 ** round, 100));
  const listSize = Math.min(LONGEST_LIST, 64 * 1.5 ** round);
  let bestGain = leastGain;
  let unoffered: typeof refill.loads | undefined;
  let sinceOffer = 0;
  subsets.work += 40 * run.model.items.length;
  for (let step = 1, isLast = false; !isLast; step++) {
    refill.step(active, (HEAT * (1 - step / steps) * Math.max(0, gap - refill.gain)) / active.length, listSize);
    if (refill.gain > bestGain) {
      bestGain = refill.gain;
      unoffered = refill.loads.slice();
      subsets.work += refill.loads.length / 4;
    }
    isLast = step >= steps || refill.gain > gap - refill.tolerance;
    if (subsets.work < SLICE && !isLast) continue;
    sinceOffer += subsets.work;
    yield subsets.work;
    subsets.work = 0;
    // An offer takes a pass over all items, so a large problem makes few.
    if (!unoffered || (sinceOffer < 1000 * run.model.items.length && !isLast)) continue;
    yield* submit(
      run,
      unoffered.filter(({ items }) => items.length > 0),
    );
    sinceOffer = 0;
    unoffered = undefined;
  }
}
