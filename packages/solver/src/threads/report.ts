import type { Task } from '../auto/task.ts';
import type { Packing } from '../compile/model.ts';
import type { Standing } from '../search/standing.ts';

const WORK_BETWEEN_REPORTS = 2_000_000;

/** What one search tells the others. They compile the same problem, so item and kind numbers agree. */
export interface Report {
  best?: Packing;
  isProven: boolean;
  /** The open stage's entry, and its lower bound. */
  entry?: number;
  lowerBound: number;
}

export function reportOf({ best, isProven, stage, lowerBound }: Standing): Report {
  return { best, isProven, entry: stage?.entry, lowerBound };
}

export function takeIn(standing: Standing, { best, isProven, entry, lowerBound }: Report): void {
  if (best) standing.offer(best);
  if (isProven) standing.conclude();
  else if (standing.stage && standing.stage.entry === entry) standing.raise(standing.stage, lowerBound);
}

/** Takes in the reports that have come, and sends one whenever there is news. */
export function* swapReports(standing: Standing, inbox: Report[], send: (report: Report) => void): Task {
  for (let sent = -1; ; ) {
    for (const report of inbox.splice(0)) takeIn(standing, report);
    if (standing.revision !== sent) send(reportOf(standing));
    sent = standing.revision;
    yield WORK_BETWEEN_REPORTS + 1000 * standing.model.items.length;
  }
}
