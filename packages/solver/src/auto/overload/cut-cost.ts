import { addSize, idleUnits, largestRoom, type Packing, type Stowage, sizeOf } from '../../compile/model.ts';
import type { Run } from '../../search/engine.ts';
import { IDLE, submit, type Task } from '../task.ts';
import { CheaperFleets, type FleetChange } from './cheaper-fleet.ts';
import { emptyUnit, lotsOf, OverloadSearch } from './overload-search.ts';

/** With one kind there is one fleet to try, and staying with it beats starting again. */
const FIRST_EFFORT = { oneKind: 10_000_000, mixed: 500_000 };
const EFFORT_PER_LOT = 20_000;
const EFFORT_BETWEEN_LOOKS = 1_000_000;
/** Draws in a row without a cheaper fleet, after which there is taken to be none. */
const MOST_BLANKS = 10;

/** Tries to fit what the best packing loads on ever cheaper fleets. With `givesUp`, it ends when it finds none. */
export function* cutCost(run: Run, givesUp = false): Task {
  const { model, standing } = run;
  const firstEffort = FIRST_EFFORT[model.kinds.length === 1 ? 'oneKind' : 'mixed'];
  let stride = 1;
  for (;;) {
    const { best } = standing;
    if (!best) {
      yield IDLE;
      continue;
    }
    const units = unitsOf(run, best);
    const fleets = cheaperFleets(run, units);
    yield 10 * model.items.length;
    for (let blanks = 0, attempt = 1; standing.best === best; attempt++) {
      const proposal = fleets.next(stride);
      yield fleets.work;
      if (!proposal && stride === 1 && ++blanks > MOST_BLANKS) {
        if (givesUp) return;
        yield IDLE;
      }
      // Mostly short tries, and ever rarer long ones: 1, 2, 1, 4, 1, 2, 1, 8…
      const effort = firstEffort * Math.max(attempt & -attempt, 1 + (proposal?.tries ?? 0));
      const fits = proposal && (yield* tryFleet(run, units, proposal.change, effort));
      stride = fits ? Math.min(2 * stride, Math.ceil(units.length / 200)) : Math.ceil(stride / 2);
    }
  }
}

/** Stops early when another search has found a packing that ranks better. */
export function* solveUnlessOvertaken({ standing }: Run, search: OverloadSearch, effort: number): Task<boolean> {
  const { score, ranking } = standing;
  for (let spent = 0; spent < effort; spent += EFFORT_BETWEEN_LOOKS) {
    if (yield* search.solve(Math.min(EFFORT_BETWEEN_LOOKS, effort))) return true;
    if (standing.score !== score && ranking.compare(standing.score, score, ranking.stages) !== 0) break;
  }
  return false;
}

function* tryFleet(run: Run, units: Stowage[], change: FleetChange, effort: number): Task<boolean> {
  const { kept, dropped } = applyChange(run, units, change);
  if (kept.length === 0) return false;
  const search = new OverloadSearch(run, run.random.shuffle(kept));
  if (run.standing.earlier && run.random.chance(0.3)) search.spareMoves();
  const lots = lotsOf(dropped);
  yield* search.insert(lots);
  const fits = yield* solveUnlessOvertaken(run, search, effort + EFFORT_PER_LOT * lots.length);
  if (fits) yield* submit(run, search.packing());
  return fits;
}

/** Units with pins are paid for, whether or not the packing adds to them. */
function unitsOf({ model }: Run, packing: Packing): Stowage[] {
  const idle = idleUnits(model, packing);
  return packing.concat(model.kinds.flatMap(({ pinned }, kind) => (pinned && idle[kind] > 0 ? emptyUnit(kind) : [])));
}

function cheaperFleets({ model, standing, random }: Run, units: Stowage[]): CheaperFleets {
  const { ranking, score, stage, lowerBound } = standing;
  const used = model.kinds.map(() => 0);
  const demand = { weight: 0, volume: 0, floor: 0 };
  for (const load of units) {
    used[load.kind]++;
    addSize(demand, sizeOf(model, load), 1);
  }
  const tolerance = ranking.tolerances[ranking.costEntry];
  const leastSaving = 2 * tolerance;
  const mostSaving = score[ranking.costEntry] - (stage?.isCost ? lowerBound : 0) + tolerance;
  return new CheaperFleets(model, random, { used, demand, leastSaving, mostSaving });
}

/** The units that go are among the emptiest of their kind. */
function applyChange(
  { model, random }: Run,
  units: Stowage[],
  change: FleetChange,
): Record<'kept' | 'dropped', Packing> {
  const room = largestRoom(model);
  const toDrop = new Map([...change].map(([kind, added]) => [kind, -added]));
  const ranked = units.map((load) => {
    const { weight, volume } = sizeOf(model, load);
    return { load, bulk: (weight / room.weight + volume / room.volume) * random.between(1, 1.3) };
  });
  const kept: Packing = [];
  const dropped: Packing = [];
  for (const { load } of ranked.sort((a, b) => a.bulk - b.bulk)) {
    const more = toDrop.get(load.kind) ?? 0;
    if (more > 0) toDrop.set(load.kind, more - 1);
    (more > 0 ? dropped : kept).push(load);
  }
  for (const [kind, added] of change) for (let unit = 0; unit < added; unit++) kept.push(emptyUnit(kind));
  return { kept, dropped };
}
