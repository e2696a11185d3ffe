import type { EarlierPlan } from '../../compile/earlier-plan.ts';
import { idleUnits, leftBehind, type Packing, type Stowage } from '../../compile/model.ts';
import type { Run } from '../../search/engine.ts';
import type { Standing } from '../../search/standing.ts';
import { IDLE, submit, type Task } from '../task.ts';
import { emptyUnit, lotsOf, OverloadSearch } from './overload-search.ts';

const FIRST_EFFORT = 500_000;

/**
 * Looks for packings as good as the best that move fewer shipments from the earlier plan. It sends some or all of
 * them home, whatever that overloads, and lets the overload search mend it with a price on every move.
 */
export function* keepInPlace(run: Run, earlier: EarlierPlan): Task {
  const { standing, random } = run;
  for (let attempt = 0, failures = 0; ; attempt++) {
    const { best, score, ranking } = standing;
    if (!best || !hasMoves(standing)) {
      yield IDLE;
      continue;
    }
    const moves = score[ranking.movesEntry];
    const share = attempt % 3 === 0 ? 1 : Math.min(1, random.between(1, 6) / moves);
    const { units, homeless } = sendHome(run, earlier, chooseUnits(run, earlier, best), share);
    const search = new OverloadSearch(run, random.shuffle(units));
    search.spareMoves();
    yield* search.insert(homeless);
    const fits = yield* search.solve(FIRST_EFFORT * (1 + failures / 10) * (share === 1 ? 8 : 1));
    if (fits) yield* search.bringHome();
    failures = fits && (yield* submit(run, search.packing())) ? 0 : failures + 1;
  }
}

export function hasMoves({ score, ranking }: Standing): boolean {
  return score[ranking.movesEntry] > ranking.tolerances[ranking.movesEntry];
}

/** The best packing's loads with unit numbers, and the idle units that would cost nothing on the objective. */
function chooseUnits({ model, random }: Run, earlier: EarlierPlan, best: Packing): Packing {
  const idle = idleUnits(model, best);
  const isFree = (kind: number): boolean => model.goal === 'fill' || model.kinds[kind].cost === 0;
  // One for each earlier load, and one more of each kind for what has no home.
  const spare = [...earlier.loads.map(({ kind }) => kind), ...model.kinds.keys()]
    .filter((kind) => isFree(kind) && idle[kind]-- > 0)
    .map(emptyUnit);
  const units = best.concat(spare).map((load) => ({ ...load }));
  // Which of the earlier units are the ones to give up is part of the search.
  const taken = new Set(units.map(({ kind, unit }) => earlier.loadOn(kind, unit)));
  const vacant = random.shuffle(earlier.loads.filter((load) => !taken.has(load)));
  const unnumbered = model.kinds.map((): Stowage[] => []);
  for (const load of units) if (!earlier.loadOn(load.kind, load.unit)) unnumbered[load.kind].push(load);
  for (const [index, { kind, unit }] of vacant.entries()) {
    const other = index === 0 && random.chance(0.3) ? random.pick(units) : undefined;
    const heir = unnumbered[kind].pop() ?? (other?.kind === kind ? other : undefined);
    if (heir) heir.unit = unit;
  }
  return units;
}

/** Each lot that is away goes home with a chance of `share`. When all do, those without a home are placed anew. */
function sendHome(
  { model, random }: Run,
  earlier: EarlierPlan,
  loads: Packing,
  share: number,
): { units: Packing; homeless: [number, number][] } {
  const left = leftBehind(model, loads);
  const away = new Map<number, { cargo: Map<number, number>; copies: number }[]>();
  const cargoes = loads.map((load) => new Map(lotsOf([load])));
  const homes = loads.map(({ kind, unit }) => earlier.loadOn(kind, unit));
  cargoes.forEach((cargo, load) => {
    for (const [item, copies] of cargo) {
      const strangers = copies - (homes[load]?.copiesOf.get(item) ?? 0);
      if (strangers <= 0) continue;
      if (!away.has(item)) away.set(item, []);
      away.get(item)?.push({ cargo, copies: strangers });
    }
  });
  const shift = (cargo: Map<number, number>, item: number, copies: number): void => {
    const after = (cargo.get(item) ?? 0) + copies;
    if (after > 0) cargo.set(item, after);
    else cargo.delete(item);
  };
  cargoes.forEach((cargo, load) => {
    for (const [item, before] of homes[load]?.copiesOf ?? []) {
      let missing = before - (cargo.get(item) ?? 0);
      if (missing <= 0 || left[item] === model.items[item].count || !random.chance(share)) continue;
      for (const lot of away.get(item) ?? []) {
        const copies = Math.min(missing, lot.copies);
        shift(lot.cargo, item, -copies);
        shift(cargo, item, copies);
        lot.copies -= copies;
        missing -= copies;
        if (missing === 0) break;
      }
    }
  });
  const homeless: [number, number][] = [];
  if (share === 1)
    for (const [item, lots] of away)
      for (const { cargo, copies } of lots.filter((lot) => lot.copies > 0)) {
        shift(cargo, item, -copies);
        homeless.push([item, copies]);
      }
  const units = loads.map((load, at) => ({
    ...load,
    items: [...cargoes[at].keys()],
    copies: [...cargoes[at].values()],
  }));
  return { units, homeless };
}
