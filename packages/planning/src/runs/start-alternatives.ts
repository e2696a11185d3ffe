import { newId, type Run } from '@loadwright/db';
import type { Load, Problem } from '@loadwright/solver/browser';
import { act, type Work } from '../access/act.ts';
import type { Session } from '../access/session.ts';
import { type InputOf, parseInput } from '../input/parse-input.ts';
import { openPlan } from '../plans/open-plan.ts';
import { composeProblem } from './compose-problem.ts';
import { requireRoomInQueue } from './queue.ts';
import { type Alternative, queueRun, settingsOf } from './queue-run.ts';
import { searchFields } from './start-run.ts';

const MOST_AT_ONCE = 3;

export interface StartedAlternatives {
  runs: Run[];
  /** Why one was not started, as sentences. */
  skipped: string[];
}

/** Queues the usual alternatives. "One vehicle fewer" follows from the cheapest, once that is known. */
export function startAlternatives(
  session: Session,
  planId: string,
  input: InputOf<typeof searchFields>,
): Promise<StartedAlternatives> {
  return act(session, 'PLANNER', ['plan', planId], async (work) => {
    const { weightShare, ...search } = parseInput(searchFields, input);
    await requireRoomInQueue(work, MOST_AT_ONCE);
    const problem = await composeProblem(work.tx, await openPlan(work.tx, planId), { weightShare });
    const shared = { ...search, goalChosen: false, alternativeSetId: newId() };
    const queue = (alternative: Alternative, goal: Problem['goal']): Promise<Run> => {
      const algorithm = alternative === 'PAPER' ? 'hga' : 'auto';
      return queueRun(work, { planId, problem: { ...problem, goal }, settings: { ...shared, alternative, algorithm } });
    };
    const runs = [await queue('CHEAPEST', 'cost'), await queue('FULLEST', problem.goal)];
    const hired = problem.vehicles.find(({ count }) => count === null);
    if (!hired) return { runs: [...runs, await queue('PAPER', 'fill')], skipped: [] };
    return { runs, skipped: [`The paper’s algorithm only fills a given fleet, and "${hired.id}" is hired as needed.`] };
  });
}

/** After the cheapest alternative: what the same vehicles can do without the emptiest of them. */
export async function queueOneFewer(work: Work, cheapest: Run, problem: Problem, loads: Load[]): Promise<void> {
  const pinned = new Map<string, number>();
  for (const { vehicle, unit } of problem.shipments.flatMap(({ pinnedTo }) => pinnedTo))
    pinned.set(vehicle, Math.max(unit, pinned.get(vehicle) ?? 0));
  const used = new Map<string, number>();
  for (const { vehicle } of loads) used.set(vehicle, (used.get(vehicle) ?? 0) + 1);
  const fullness = (load: Load): number => Math.max(load.weightUtilisation, load.volumeUtilisation);
  const [spared] = loads
    .filter(({ vehicle }) => (used.get(vehicle) as number) > (pinned.get(vehicle) ?? 0))
    .sort((a, b) => fullness(a) - fullness(b));
  if (!spared || loads.length < 2) return;

  const counts = problem.vehicles.map(({ id }) =>
    Math.max((used.get(id) ?? 0) - Number(id === spared.vehicle), pinned.get(id) ?? 0),
  );
  const settings = { ...settingsOf(cheapest), alternative: 'ONE_FEWER', counts } as const;
  await queueRun(work, { planId: cheapest.planId, problem, settings });
}
