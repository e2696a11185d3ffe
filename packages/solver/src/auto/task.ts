import type { Packing } from '../compile/model.ts';
import type { Run } from '../search/engine.ts';
import { clearOfRounding } from './construct/clear-of-rounding.ts';
import { complete } from './construct/complete.ts';
import { downsize } from './construct/downsize.ts';

/**
 * A search that hands back control every few milliseconds. It yields the work done since, in operations of a few
 * nanoseconds each, or a promise to wait for. Counting work, not time, is what makes a run repeatable.
 */
export type Task<Result = void> = Generator<number | Promise<unknown>, Result, void>;

/** About as much work as a task should do between two yields. */
export const SLICE = 100_000;

/** What a task yields when it has nothing to do for now. */
export const IDLE = 1_000_000;

/** Offers a packing, after loading what still fits and moving loads to cheaper units. */
export function* submit({ model, standing }: Run, packing: Packing): Task<boolean> {
  const completed = complete(model, packing, 20 * model.items.length + SLICE);
  const earlierUnitsMatter = standing.earlier !== undefined && model.goal === 'fill';
  const { refusals } = standing;
  const isBetter =
    standing.offer(earlierUnitsMatter ? completed.packing : downsize(model, completed.packing)) ||
    (standing.refusals > refusals && standing.offer(clearOfRounding(model, completed.packing)));
  yield completed.work + 40 * model.items.length + 100 * packing.length;
  return isBetter;
}

/** Runs a task to its end, and returns the work that it did. */
export function* counted(task: Task<unknown>): Task<number> {
  let work = 0;
  for (const step of task) {
    if (typeof step === 'number') work += step;
    yield step;
  }
  return work;
}

/** Runs a task for about so much work, and returns whether it has ended. */
export function* advance(task: Task, work: number): Task<boolean> {
  for (let spent = 0; spent < work; ) {
    const { done, value } = task.next();
    if (done) return true;
    if (typeof value === 'number') spent += value;
    yield value;
  }
  return false;
}
