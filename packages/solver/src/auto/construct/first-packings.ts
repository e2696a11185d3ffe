import type { EarlierPlan } from '../../compile/earlier-plan.ts';
import { Hold } from '../../compile/hold.ts';
import type { Model, Packing } from '../../compile/model.ts';
import type { Run } from '../../search/engine.ts';
import { submit, type Task } from '../task.ts';
import { construct } from './construct.ts';

const VARIATIONS = 6;

/** The first packing: the earlier plan mended and topped up, or one built from nothing. */
export function* firstPacking(run: Run): Task {
  const { model, standing } = run;
  const base = standing.earlier ? mend(model, standing.earlier) : [];
  yield* submit(run, construct(run, { base, isTiered: true, balance: 2, noise: 0 }).packing);
}

/** A few more from nothing, each to a different taste. */
export function* variedPackings(run: Run): Task {
  for (let round = 0; round < VARIATIONS; round++) {
    const balance = [2, 0, 6][round % 3];
    const { packing, work } = construct(run, { base: [], isTiered: round % 2 === 1, balance, noise: round < 3 ? 0 : 0.3 });
    yield work;
    yield* submit(run, packing);
  }
}

/** Keeps of each earlier load what today's rules allow, the most important first. */
function mend(model: Model, { loads }: EarlierPlan): Packing {
  const rank = (item: number): number => (model.items[item].mustLoad ? -1 : model.items[item].level);
  return loads.map(({ kind, unit, items, copiesOf }) => {
    const hold = new Hold(model, kind);
    hold.unit = unit;
    for (const item of items.toSorted((a, b) => rank(a) - rank(b))) {
      const copies = hold.roomFor(item, copiesOf.get(item) ?? 0);
      if (copies > 0) hold.add(item, copies);
    }
    return hold.stowage();
  });
}
