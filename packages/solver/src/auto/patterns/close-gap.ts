import { leftBehind } from '../../compile/model.ts';
import type { Run } from '../../search/engine.ts';
import { IDLE, SLICE, type Task } from '../task.ts';
import { tableCells } from './column-generation.ts';
import { CoverSearch, type RatedLoad } from './cover-search.ts';
import { LoadFinder } from './load-finder.ts';
import { gapOf, type Prices } from './prices.ts';
import { Shortlist } from './shortlist.ts';
import { type SpareRoom, spareRoom } from './spare-room.ts';

const MOST_LOADS = 150_000;
const MOST_WORK_PER_BRANCH = 8_000_000;

/**
 * Closes the gap that prices leave. A packing's objective is their bound plus the reduced costs of its loads, so a
 * better one uses only loads whose reduced cost is within the gap. It lists those, and searches their combinations.
 * It ends once the covering holds no better packing, and tells `onBound` of each lower bound on the way.
 */
export function* closeGap(run: Run, prices: Prices, onBound?: (bound: number) => void): Task {
  const { standing } = run;
  const { stage, ceiling } = prices.covering;
  const gap = (): number => gapOf(prices, standing);
  // Narrow budgets come first: they are quick, and hold the best packings.
  const isStepped = stage.step > gap() / 8 || stage.isCost;
  const first = isStepped ? Math.max(0, standing.lowerBound - prices.bound) + stage.tolerance : gap() / 64;
  for (let budget = ceiling < Infinity ? gap() : first, tooWide = Infinity; ; ) {
    budget = Math.min(budget, gap());
    // Only a better packing can make the list short enough now.
    if (budget >= tooWide) {
      yield IDLE;
      continue;
    }
    const room = spareRoom(prices.covering, prices.bound + budget);
    const loads = yield* listLoads(prices, budget, room);
    const search = loads && new CoverSearch(run, prices, loads, budget, room);
    if (search) yield* search.search();
    if (!search?.isSound) tooWide = 0.8 * budget;
    else if (budget >= gap()) return;
    else {
      onBound?.(prices.bound + budget);
      budget = Math.max(2 * budget, budget + stage.step, gap() / 64);
    }
  }
}

/** Every load with a reduced cost within the budget; undefined when they are too many. */
function* listLoads(prices: Prices, budget: number, { total, charged }: SpareRoom): Task<RatedLoad[] | undefined> {
  const { model, items, costs, units } = prices.covering;
  const matters = new Set(items);
  const offer = {
    profits: prices.items,
    available: leftBehind(model, []),
    isListed: (item: number) => matters.has(item),
  };
  const loads: RatedLoad[] = [];
  for (const [kind, limits] of model.kinds.entries()) {
    if (units[kind] === 0) continue;
    const list = new Shortlist(model, limits, offer, { weight: 1, volume: 1, floor: 1 }, tableCells(items.length));
    const finder = new LoadFinder(model, kind, list, {
      ...limits,
      minWeight: Math.max(limits.minWeight, charged[kind].weight - total.weight),
      minVolume: Math.max(limits.minVolume, charged[kind].volume - total.volume),
    });
    const mostProfit = costs[kind] + prices.margins[kind];
    finder.keepsAll = true;
    finder.threshold = mostProfit - budget - 1e-12 * (Math.abs(mostProfit) + budget);
    finder.work = list.work;
    for (let first = 0; first < list.items.length && finder.boundFrom(first) > finder.threshold; first++) {
      finder.searchBranch(first, MOST_WORK_PER_BRANCH);
      const isTooMany = finder.unsearched > -Infinity || loads.length + finder.found.length > MOST_LOADS;
      if (finder.work > SLICE || isTooMany) {
        yield finder.work;
        finder.work = 0;
      }
      if (isTooMany) return undefined;
    }
    for (const { items: lots, copies, profit } of finder.found)
      loads.push({ kind, items: lots, copies, reducedCost: Math.max(0, mostProfit - profit) });
    yield finder.work + 100 * finder.found.length;
  }
  return loads;
}
