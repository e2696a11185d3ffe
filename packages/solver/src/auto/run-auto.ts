import type { Engine } from '../search/engine.ts';
import { Team } from '../threads/team.ts';
import { breakTies } from './break-ties.ts';
import { complete } from './construct/complete.ts';
import { firstPacking } from './construct/first-packings.ts';
import { diagnose } from './diagnose.ts';
import { portfolio } from './portfolio.ts';
import { fillSingleUnit } from './refill/single-unit.ts';
import { schedule } from './schedule.ts';

const LAST_COMPLETION_WORK = 5_000_000;

/** The default engine: a first packing at once, then searches and proofs in turns until they meet. */
export const runAuto: Engine = async (run) => {
  const { model, standing, stop, settings } = run;
  // Whatever the limits, there is a first packing.
  if (!standing.isInfeasible) Array.from(firstPacking(run));
  if (!standing.isProven) await stop.breathe();
  await schedule(run, [{ task: fillSingleUnit(run), share: () => 1 }], () => standing.isProven);
  const team = new Team(run);
  try {
    const turns = portfolio(run);
    if (settings.threads > 1) turns.push({ task: team.work(), share: () => 1 });
    await schedule(run, turns, () => standing.isProven);
    await team.gather();
  } finally {
    team.disband();
  }
  if (standing.isInfeasible) standing.infeasibility = await diagnose(run);
  else if (standing.isProven) await breakTies(run);
  if (standing.best && !stop.isOverdue()) standing.offer(complete(model, standing.best, LAST_COMPLETION_WORK).packing);
  return {};
};
