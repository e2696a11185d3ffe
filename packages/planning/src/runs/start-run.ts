import { Goal, type Run } from '@loadwright/db';
import { z } from 'zod';
import { act } from '../access/act.ts';
import { refuse } from '../access/refusal.ts';
import type { Session } from '../access/session.ts';
import { wholeNumber } from '../input/fields.ts';
import { type InputOf, parseInput } from '../input/parse-input.ts';
import { openPlan } from '../plans/open-plan.ts';
import { composeProblem } from './compose-problem.ts';
import { requireRoomInQueue } from './queue.ts';
import { queueRun } from './queue-run.ts';

export const LONGEST_RUN_SECONDS = 3600;

export const searchFields = z.object({
  weightShare: z.number().min(0, 'must be from 0 to 1').max(1, 'must be from 0 to 1').default(0.5),
  timeLimitSeconds: z
    .number()
    .positive('must be more than 0 seconds')
    .max(LONGEST_RUN_SECONDS, `must be at most ${LONGEST_RUN_SECONDS.toLocaleString('en')} seconds`)
    .default(10),
  seed: wholeNumber(0, 2 ** 31 - 1).default(1),
});

const schema = searchFields.extend({
  goal: z.enum(Goal).optional(),
  algorithm: z.enum(['auto', 'hga']).default('auto'),
  startFromVersionId: z.string().optional(),
  keepLoads: z.boolean().optional(),
});

/** Queues a solve of the plan as it is now. */
export function startRun(session: Session, planId: string, input: InputOf<typeof schema>): Promise<Run> {
  return act(session, 'PLANNER', ['plan', planId], async (work) => {
    const { tx } = work;
    const { goal: asked, weightShare, startFromVersionId, ...search } = parseInput(schema, input);
    const paper = search.algorithm === 'hga';
    if (paper && asked === 'COST')
      refuse('INVALID', 'The paper’s algorithm only fills a given fleet. Choose the fill goal.', ['algorithm']);
    if (paper && startFromVersionId)
      refuse('INVALID', 'The paper’s algorithm cannot start from an earlier version.', ['algorithm']);
    if (search.keepLoads && !startFromVersionId)
      refuse('INVALID', 'Name the version whose loads to keep.', ['startFromVersionId']);
    if (startFromVersionId && !(await tx.planVersion.findFirst({ where: { id: startFromVersionId, planId } })))
      refuse('NOT_FOUND', 'This plan has no such version.', ['startFromVersionId']);

    await requireRoomInQueue(work, 1);
    const problem = await composeProblem(tx, await openPlan(tx, planId), { goal: paper ? 'FILL' : asked, weightShare });
    const settings = { ...search, goalChosen: asked !== undefined };
    return queueRun(work, { planId, problem, settings, startFromVersionId });
  });
}
