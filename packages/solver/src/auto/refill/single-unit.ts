import { Hold } from '../../compile/hold.ts';
import { fillOf } from '../../compile/model.ts';
import type { Run } from '../../search/engine.ts';
import { submit, type Task } from '../task.ts';
import { BestSubset, binaryParts } from './best-subset.ts';
import { borrowScratch, returnScratch } from './scratch.ts';
import { MOST_MEMBERS } from './subset-list.ts';

const MOST_SUBSETS = 400_000;
const MOST_WORK = 20_000_000;

/** Settles the open level at one stroke when there is only one unit, and few enough items to list both halves. */
export function* fillSingleUnit(run: Run): Task {
  const { kinds, items } = run.model;
  if (kinds.length !== 1 || kinds[0].units !== 1 || items.length > 2 * MOST_MEMBERS) return;
  const scratch = borrowScratch();
  try {
    yield* settleLevels(run, new BestSubset(run.model, scratch));
  } finally {
    returnScratch(scratch);
  }
}

function* settleLevels(run: Run, subsets: BestSubset): Task {
  const { model, standing } = run;
  const { kinds, items } = model;
  for (let { stage } = standing; stage && stage.entry >= 0 && stage.entry < model.levels; { stage } = standing) {
    if (stage.allowances.size > 0) return;
    const { required, penalty, tolerance } = stage;
    const hold = new Hold(model, 0);
    for (const item of items.keys()) if (required[item] > 0) hold.add(item, required[item]);
    subsets.begin(hold);
    let offered = 0;
    for (const [item, { count }] of items.entries()) {
      offered += penalty[item] * count;
      if (penalty[item] === 0 && hold.reachesMinimum()) continue;
      for (const copies of binaryParts(hold.roomFor(item, count - required[item]))) {
        if (subsets.size > MOST_SUBSETS || !subsets.add(item, copies, penalty[item] * copies)) return;
        yield subsets.work;
        subsets.work = 0;
      }
    }
    const above = offered - standing.score[stage.entry];
    const ceiling = Math.min(offered - standing.lowerBound, fillOf(model, kinds[0]) - fillOf(model, hold));
    const found = subsets.find({ above, ceiling, except: -1, tolerance: tolerance / 8, mostWork: MOST_WORK });
    if (found) {
      for (const { item, copies } of found.chosen) hold.add(item, copies);
      yield* submit(run, hold.items.length > 0 ? [hold.stowage()] : []);
    }
    if (subsets.isComplete) standing.raise(stage, offered - (found?.profit ?? above) - tolerance / 8);
    yield subsets.work;
    if (standing.stage === stage) return;
  }
}
