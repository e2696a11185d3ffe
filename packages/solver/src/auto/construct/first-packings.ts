import { Hold } from '../../compile/hold.ts';
import type { Packing } from '../../compile/model.ts';
import type { Run } from '../../search/engine.ts';
import { submit, type Task } from '../task.ts';
import { construct, type Recipe } from './construct.ts';

const VARIATIONS: Omit<Recipe, 'base'>[] = [
  { isTiered: false, balance: 2, noise: 0 },
  { isTiered: true, balance: 6, noise: 0 },
  { isTiered: false, balance: 0, noise: 0 },
  { isTiered: true, balance: 0, leans: true, noise: 0.3 },
  { isTiered: false, balance: 6, leans: true, noise: 0.3 },
  { isTiered: true, balance: 2, noise: 0.3 },
];

/** The first packing: the earlier plan mended and topped up, or one built from nothing. */
export function* firstPacking(run: Run): Task {
  yield* submit(
    run,
    yield* construct(run, { base: earlierLoads(run), isTiered: true, balance: 2, leans: true, noise: 0 }),
  );
}

/** As much of each load of the earlier plan as today's rules allow. */
export function earlierLoads({ model, standing }: Run): Packing {
  return standing.earlier?.loads.map((load) => Hold.asFarAsFits(model, load).stowage()) ?? [];
}

/** A few more from nothing, each to a different taste. */
export function* variedPackings(run: Run): Task {
  for (const recipe of VARIATIONS) yield* submit(run, yield* construct(run, { base: [], ...recipe }));
}
