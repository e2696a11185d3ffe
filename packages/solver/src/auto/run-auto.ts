import type { Engine, Run } from '../search/engine.ts';
import { complete } from './construct/complete.ts';
import { firstPacking, variedPackings } from './construct/first-packings.ts';
import { exhaust } from './exact/exhaust.ts';
import { cutCost } from './overload/cut-cost.ts';
import { keepInPlace } from './overload/keep-in-place.ts';
import { loadMore } from './overload/load-more.ts';
import { closeGap } from './patterns/close-gap.ts';
import { type PriceBoard, relaxToPatterns } from './patterns/relax.ts';
import { refillUnits } from './refill/refill.ts';
import { fillSingleUnit } from './refill/single-unit.ts';
import { schedule, type Turn } from './schedule.ts';
import type { Task } from './task.ts';

/** Work without a gain after which tie-breaks are left as they are. */
const PATIENCE_WITH_TIES = 3_000_000;
const PATIENCE_WITH_MOVES = 60_000_000;
const LAST_COMPLETION_WORK = 5_000_000;
const S = (name: string, value: number): number => Number(process.env[name] ?? value);

/** The default engine: a first packing at once, then searches and proofs in turns until they meet. */
export const runAuto: Engine = async (run) => {
  const { model, standing } = run;
  if (standing.isInfeasible) return {};
  // Whatever the limits, there is a first packing.
  Array.from(firstPacking(run));
  await schedule(run, searches(run), () => standing.isProven);
  if (standing.best && standing.isProven) await breakTies(run);
  if (standing.best) standing.offer(complete(model, standing.best, LAST_COMPLETION_WORK).packing);
  return {};
};

function searches(run: Run): Turn[] {
  const { standing, model } = run;
  const { earlier, ranking } = standing;
  const isAtCost = (): boolean => standing.stage?.isCost === true;
  const isAtLevel = (): boolean => standing.best !== undefined && !isAtCost();
  const [a, b, c] = [S('S_MORE', 1), S('S_REFILL', 3), S('S_EXH', 0.3)];
  const board: PriceBoard = { isFinal: false };
  const [d, e] = [S('S_LP', 3), S('S_CLOSE', 1.5)];
  return [
    { task: fillSingleUnit(run), share: () => (isAtLevel() ? 100 : 0) },
    { task: variedPackings(run), share: () => 1 },
    { task: cutCost(run), share: () => (isAtCost() ? 2 : isAtLevel() && model.goal === 'cost' ? 0.1 : 0) },
    { task: loadMore(run), share: () => (isAtCost() ? 0 : a) },
    { task: refillUnits(run), share: () => (isAtLevel() ? b : 0) },
    { task: exhaust(run, ranking.stages), share: () => c },
    { task: relaxToPatterns(run, board), share: () => d },
    { task: closeGap(run, board), share: () => e },
    ...(earlier ? [{ task: keepInPlace(run, earlier), share: () => (hasMoves(run) ? 1 : 0) }] : []),
  ];
}

/** With the objective proven, spends a little more on moves, pieces and cost. */
async function breakTies(run: Run): Promise<void> {
  const { standing, model } = run;
  const { earlier, ranking } = standing;
  let isSettled = false;
  function* settle(): Task {
    isSettled = yield* exhaust(run, ranking.tolerances.length);
  }
  const turns: Turn[] = [{ task: settle(), share: () => 1 }];
  if (earlier) turns.push({ task: keepInPlace(run, earlier), share: () => (hasMoves(run) ? 3 : 0) });
  else if (model.goal === 'fill') turns.push({ task: cutCost(run, true), share: () => 3 });
  let [seen, lastGain] = [standing.best, 0];
  await schedule(run, turns, (work) => {
    if (standing.best !== seen) [seen, lastGain] = [standing.best, work];
    return isSettled || work - lastGain > (hasMoves(run) ? PATIENCE_WITH_MOVES : PATIENCE_WITH_TIES);
  });
}

function hasMoves({ standing: { score, ranking } }: Run): boolean {
  return score[ranking.movesEntry] > ranking.tolerances[ranking.movesEntry];
}
