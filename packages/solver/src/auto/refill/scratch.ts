import { SubsetList } from './subset-list.ts';

/** The arrays that meeting in the middle works in. They hold nothing that outlives one search. */
export class Scratch {
  readonly halves = [new SubsetList(), new SubsetList()];
  /** The second half by profit: where each bucket ends, its subsets, and their weights and volumes side by side. */
  bucketEnds = new Int32Array(0);
  order = new Int32Array(0);
  sorted = new Float64Array(0);
}

let spare: WeakRef<Scratch> | undefined;

/** Fresh megabytes cost several times more than the search that uses them, so one solve hands them on to the next. */
export function borrowScratch(): Scratch {
  const scratch = spare?.deref() ?? new Scratch();
  spare = undefined;
  return scratch;
}

export function returnScratch(scratch: Scratch): void {
  spare = new WeakRef(scratch);
}
