import type { Run } from '../search/engine.ts';
import type { Task } from './task.ts';

/** Operations in one step of `workLimit`. */
const OPERATIONS_PER_STEP = 1000;

export interface Turn {
  task: Task<unknown>;
  /** Its share of the work, against those of the others. It is asked anew at every turn; 0 pauses the task. */
  share: () => number;
}

/** Interleaves tasks by their shares of the work, until `isDone`, the run must stop, or none is left. */
export async function schedule({ stop }: Run, turns: Turn[], isDone: (work: number) => boolean): Promise<void> {
  let live = turns.map((turn) => ({ ...turn, clock: 0 }));
  let work = 0;
  try {
    while (!isDone(work) && !stop.reason()) {
      const ready = live.filter(({ share }) => share() > 0);
      if (ready.length === 0) return;
      const next = ready.reduce((first, turn) => (turn.clock < first.clock ? turn : first));
      // A task that was paused must not make up for it afterwards.
      for (const turn of live) turn.clock = Math.max(turn.clock, next.clock);
      const share = next.share();
      const { done, value } = next.task.next();
      if (done) live = live.filter((turn) => turn !== next);
      else if (typeof value !== 'number') await value;
      else {
        next.clock += value / share;
        work += value;
        stop.spend(value / OPERATIONS_PER_STEP);
      }
      const breath = stop.breathe();
      if (breath) await breath;
    }
  } finally {
    // Lets each task free what it holds.
    for (const { task } of live) task.return(undefined);
  }
}
