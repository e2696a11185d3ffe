import type { Packing } from '../../compile/model.ts';
import type { Run } from '../../search/engine.ts';
import { Standing } from '../../search/standing.ts';
import { construct } from '../construct/construct.ts';
import { firstPacking } from '../construct/first-packings.ts';
import type { Turn } from '../schedule.ts';
import { submit, type Task } from '../task.ts';
import { bundleDestinations } from './bundle-destinations.ts';
import { spread } from './spread.ts';

const MOST_ITEMS = 20_000;
const URGENT = 10;
const TOP_UP = { isTiered: true, balance: 2, noise: 0 };

/**
 * Where stops are limited, moving one line at a time seldom frees one. So the searches also run on a model of whole
 * destinations. Its packings are offered to `run`; its bounds and proofs say nothing about `run`, and stay here.
 */
export function bundledTurns(run: Run, searches: (run: Run) => Turn[]): Turn[] {
  const bundling = run.model.items.length <= MOST_ITEMS && bundleDestinations(run.model);
  if (!bundling) return [];
  const { model, unbundle } = bundling;
  const standing = new Standing(model);
  const coarse = { ...run, model, standing };
  let passedOn: Packing | undefined;
  let isBegun = false;

  function* passOn(): Task {
    for (;;) {
      const best = standing.best ?? [];
      // What stayed behind as a bundle may still fit in parts.
      yield* submit(run, yield* construct(run, { base: unbundle(best), ...TOP_UP }));
      passedOn = best;
      yield 0;
    }
  }

  function* begin(): Task {
    yield* firstPacking(coarse);
    yield* spreadOnFewerUnits(coarse);
    isBegun = true;
  }

  return [
    { task: begin(), share: () => (standing.isProven ? 0 : URGENT) },
    { task: passOn(), share: () => (standing.best === passedOn ? 0 : URGENT) },
    ...searches(coarse).map(({ task, share }) => ({
      task,
      share: () => (isBegun && !standing.isProven ? share() : 0),
    })),
  ];
}

/** Spreads the bundles over the best packing's units, then over fewer, halving the cut whenever it brings nothing. */
function* spreadOnFewerUnits(run: Run): Task {
  const { model, standing } = run;
  for (let cut = 0, isFirst = true; standing.best && !standing.isProven && (cut > 0 || isFirst); isFirst = false) {
    const pinned = [...model.kinds.keys()].filter((kind) => model.kinds[kind].pinned);
    const used = standing.best.map(({ kind }) => kind).filter((kind) => !model.kinds[kind].pinned);
    const base = yield* spread(model, [...pinned, ...used.slice(0, Math.max(0, used.length - cut))]);
    const isBetter = yield* submit(run, yield* construct(run, { base, ...TOP_UP }));
    if (isFirst) cut = model.goal === 'cost' ? Math.ceil(used.length / 8) : 0;
    else if (!isBetter) cut >>= 1;
  }
}
