import { Hold } from '../../compile/hold.ts';
import type { Packing } from '../../compile/model.ts';
import type { Run } from '../../search/engine.ts';
import { submit, type Task } from '../task.ts';
import { construct } from './construct.ts';

const VARIATIONS = 6;

/** The first packing: the earlier plan mended and topped up, or one built from nothing. */
export function* firstPacking(run: Run): Task {
  yield* submit(run, yield* construct(run, { base: earlierLoads(run), isTiered: true, balance: 2, noise: 0 }));
}

/** As much of each load of the earlier plan as today's rules allow. */
export function earlierLoads({ model, standing }: Run): Packing {
  return standing.earlier?.loads.map((load) => Hold.asFarAsFits(model, load).stowage()) ?? [];
}

/** A few more from nothing, each to a different taste. */
export function* variedPackings(run: Run): Task {
  for (let round = 0; round < VARIATIONS; round++) {
    const balance = [0, 6, 2][round % 3];
    const noise = round < 3 ? 0 : 0.3;
    yield* submit(run, yield* construct(run, { base: [], isTiered: round % 2 === 1, balance, noise }));
  }
}
