import type { Run } from '../search/engine.ts';
import { exhaust } from './exact/exhaust.ts';
import { cutCost } from './overload/cut-cost.ts';
import { hasMoves } from './overload/keep-in-place.ts';
import { restorers } from './portfolio.ts';
import { schedule, type Turn } from './schedule.ts';
import type { Task } from './task.ts';

/** Work without a gain after which a tie-break is left as it is. */
const PATIENCE = { pieces: 2_000_000, cost: 10_000_000, moves: 100_000_000 };
/** With more, trying every packing gets nowhere within that patience, unless an earlier plan guides it. */
const FEW_ITEMS = 24;

/** With the objective proven, spends a little more on moves, pieces and cost. */
export async function breakTies(run: Run): Promise<void> {
  const { standing, model } = run;
  const { earlier, ranking } = standing;
  let isSettled = false;
  let mayCutCost = model.goal === 'fill' && !earlier;
  function* settle(): Task {
    isSettled = yield* exhaust(run, ranking.tolerances.length);
  }
  function* economise(): Task {
    yield* cutCost(run, true);
    mayCutCost = false;
  }
  const turns: Turn[] = [
    { task: settle(), share: () => (earlier || model.items.length <= FEW_ITEMS ? 1 : 0) },
    { task: economise(), share: () => (mayCutCost ? 3 : 0) },
  ];
  if (earlier) turns.push(...restorers(run, earlier, 4));
  const forMoves = PATIENCE.moves * Math.min(5, 1 + model.items.length / 200);
  let [seen, lastGain] = [standing.best, 0];
  await schedule(run, turns, (work) => {
    if (standing.best !== seen) [seen, lastGain] = [standing.best, work];
    const patience = hasMoves(standing) ? forMoves : mayCutCost ? PATIENCE.cost : PATIENCE.pieces;
    return isSettled || work - lastGain > patience;
  });
}
