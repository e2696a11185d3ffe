import type { EarlierPlan } from '../../compile/earlier-plan.ts';
import { Hold } from '../../compile/hold.ts';
import { leftBehind, type Packing, type Stowage, tierOf } from '../../compile/model.ts';
import type { Run } from '../../search/engine.ts';
import { IDLE, type Task } from '../task.ts';
import { anneal } from './anneal.ts';
import { BestSubset } from './best-subset.ts';
import { Refill } from './refill.ts';

/**
 * Looks for a packing as full as the best that moves fewer shipments. Equally full packings may load quite different
 * shipments, so it gives most units their earlier loads back, and refills the few that are left disturbed.
 */
export function* refillFewUnits(run: Run, earlier: EarlierPlan): Task {
  const { model, standing, random } = run;
  const subsets = new BestSubset(model);
  for (let attempt = 0; ; attempt++) {
    const { best, score, ranking } = standing;
    const level = score.findIndex((loss) => loss > 0);
    if (!best || level < 0 || level >= model.levels) {
      yield IDLE;
      continue;
    }
    const loads = restore(run, earlier, best, level);
    const reached = loads.every((load) => load.items.length === 0 || Hold.of(model, load).reachesMinimum());
    const after = reached ? ranking.score(loads.filter(({ items }) => items.length > 0)) : undefined;
    yield 10_000 + 300 * model.items.length;
    if (!after || ranking.compare(after, score, level) > 0) continue;
    const disturbed = [...loads.keys()].filter((unit) => earlier.isDisturbed(loads[unit]));
    const others = Array.from({ length: random.below(3) + Number(disturbed.length === 0) }, () =>
      random.below(loads.length),
    );
    const gap = after[level] - score[level];
    yield* anneal(run, new Refill(run, subsets, loads, level), {
      active: [...new Set([...disturbed, ...others])],
      round: Math.min(4 + attempt / 4, random.between(8, 16)),
      gap,
      leastGain: gap - ranking.tolerances[level],
    });
  }
}

/** Some units keep their loads: a random share, and those with a newcomer that must stay loaded. The rest go back. */
function restore({ model, random }: Run, earlier: EarlierPlan, best: Packing, level: number): Packing {
  const share = random.next() ** 2;
  const keeps = (load: Stowage): boolean =>
    !earlier.loadOn(load.kind, load.unit) ||
    load.items.some((item) => tierOf(model.items[item]) < level && earlier.homes[item].length === 0) ||
    random.chance(share);
  const kept = new Set(best.filter(keeps));
  const left = leftBehind(model, [...kept]);
  return best.map((load) => {
    const before = earlier.loadOn(load.kind, load.unit);
    if (!before || kept.has(load)) return load;
    const copies = before.items.map((item, at) => Math.min(left[item], before.copies[at]));
    const hold = Hold.asFarAsFits(model, { ...before, copies });
    for (const [at, item] of hold.items.entries()) left[item] -= hold.copies[at];
    return hold.stowage();
  });
}
