import { firstPacking } from '../auto/construct/first-packings.ts';
import { portfolio } from '../auto/portfolio.ts';
import { schedule } from '../auto/schedule.ts';
import { beginRun } from '../search/begin-run.ts';
import type { Job } from './messages.ts';
import { type Report, reportOf, swapReports } from './report.ts';

/** One search of a team. It reports as it goes, and returns its last report. */
export async function assist(
  { problem, settings, startedAt, stream }: Job & { type: 'assist' },
  inbox: Report[],
  send: (report: Report) => void,
): Promise<Report> {
  const run = beginRun(startedAt, problem, settings, stream);
  if ('infeasibility' in run) return { isProven: true, lowerBound: 0 };
  Array.from(firstPacking(run));
  const turns = [...portfolio(run, stream), { task: swapReports(run.standing, inbox, send), share: () => 1 }];
  await schedule(run, turns, () => run.standing.isProven);
  return reportOf(run.standing);
}
