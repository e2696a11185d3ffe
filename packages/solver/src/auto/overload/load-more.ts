import { hasMinimum, leftBehind, type Packing } from '../../compile/model.ts';
import type { Run } from '../../search/engine.ts';
import { construct } from '../construct/construct.ts';
import { earlierLoads } from '../construct/first-packings.ts';
import { drawLevel, only, spareUnits } from '../focus.ts';
import { IDLE, submit, type Task } from '../task.ts';
import { solveUnlessOvertaken } from './cut-cost.ts';
import { type Dock, MUST_STAY, OverloadSearch } from './overload-search.ts';

const FIRST_EFFORT = 300_000;
const GROWTH = 1.25;

/** Looks for a first packing with all that is mandatory, and then for ones that leave less of a level behind. */
export function* loadMore(run: Run): Task {
  const { standing } = run;
  let effort = FIRST_EFFORT;
  for (;;) {
    const level = drawLevel(run);
    if (standing.best && level === undefined) {
      yield IDLE;
      continue;
    }
    const search = yield* standing.best
      ? aimLower(run, standing.best, level ?? 0)
      : aimAtMandatory(run, effort === FIRST_EFFORT);
    if (effort < 4 * FIRST_EFFORT) search.spareMoves();
    const hasImproved = (yield* solveUnlessOvertaken(run, search, effort)) && (yield* submit(run, search.packing()));
    effort = hasImproved ? Math.max(FIRST_EFFORT, effort / 2) : effort * GROWTH;
  }
}

function* aimAtMandatory(run: Run, isFirst: boolean): Task<OverloadSearch> {
  const { model, random } = run;
  const base = isFirst || random.chance(0.3) ? earlierLoads(run) : [];
  const packing = yield* construct(run, {
    base,
    isTiered: true,
    balance: random.below(4),
    leans: random.chance(0.5),
    noise: 0.5,
  });
  const left = leftBehind(model, packing);
  const missing = [...left.keys()].filter((item) => left[item] > 0 && model.items[item].mustLoad);
  const search = searchAt(run, packing, -1, 0);
  yield* search.insert(missing.map((item) => [item, left[item]]));
  return search;
}

/** The aim is a little below the best so far, or now and then the bound itself. */
function* aimLower(run: Run, best: Packing, level: number): Task<OverloadSearch> {
  const { standing, random } = run;
  const { stage, score, ranking, lowerBound } = standing;
  const gap = score[level] - (stage?.entry === level ? lowerBound : 0);
  const tolerance = ranking.tolerances[level];
  const gain = random.chance(0.2) ? gap - tolerance / 2 : gap * random.next() ** 4 * 0.5;
  const search = searchAt(run, best, level, score[level] - Math.max(2 * tolerance, gain));
  yield 20 * run.model.items.length;
  return search;
}

/** What is loaded above `level` stays loaded. What is below it takes part only as ballast, or to stay in place. */
function searchAt(run: Run, packing: Packing, level: number, allowance: number): OverloadSearch {
  const { model, random } = run;
  const { items, kinds } = model;
  const keepsLowerLevels = kinds.some(hasMinimum) || run.standing.earlier !== undefined;
  const penalty = Float64Array.from(items, (item) =>
    item.mustLoad || item.level < level ? MUST_STAY : item.level === level ? item.worth : 0,
  );
  const takesPart = (item: number): boolean => keepsLowerLevels || penalty[item] > 0;
  const left = leftBehind(model, packing);
  const waiting = [...items.keys()].filter((item) => left[item] > 0 && penalty[item] < MUST_STAY && takesPart(item));
  const dock: Dock = { items: waiting, copies: waiting.map((item) => left[item]), penalty, allowance };
  const units = packing.map((load) => only(load, takesPart)).concat(spareUnits(model, packing, 1 + random.below(3)));
  return new OverloadSearch(run, random.shuffle(units), dock);
}
