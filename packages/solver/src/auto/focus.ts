import { idleUnits, type Model, type Packing, type Stowage } from '../compile/model.ts';
import type { Run } from '../search/engine.ts';

/** A level on which the best packing may still improve: mostly the open one, now and then a lower one. */
export function drawLevel({ standing, model, random }: Run): number | undefined {
  const { stage, score, ranking } = standing;
  if (!stage || !standing.best || stage.isCost) return undefined;
  const last = Math.min(model.levels, ranking.stages - 1);
  let level = stage.entry;
  for (let lower = level + 1; lower <= last; lower++) {
    if (score[lower] === 0) continue;
    if (random.chance(0.7)) break;
    level = lower;
  }
  return level;
}

/** Empty loads for up to `most` idle units of each kind. */
export function spareUnits(model: Model, packing: Packing, most: number): Stowage[] {
  return idleUnits(model, packing).flatMap((idle, kind) =>
    Array.from({ length: Math.min(idle, most) }, () => ({ kind, items: [], copies: [] })),
  );
}

/** The part of a load whose items pass a test. */
export function only(load: Stowage, isKept: (item: number) => boolean): Stowage {
  return {
    ...load,
    items: load.items.filter(isKept),
    copies: load.copies.filter((_, at) => isKept(load.items[at])),
  };
}
