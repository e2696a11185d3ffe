import { Goal, type Prisma, type Run } from '@loadwright/db';
import type { Algorithm } from '@loadwright/solver/browser';
import { z } from 'zod';
import { act, audit } from '../access/act.ts';
import { refuse } from '../access/refusal.ts';
import type { Session } from '../access/session.ts';
import { wholeNumber } from '../input/fields.ts';
import { type InputOf, parseInput } from '../input/parse-input.ts';
import { composeProblem } from './compose-problem.ts';
import { enqueueRun } from './queue.ts';

export const LONGEST_RUN_SECONDS = 3600;

const schema = z.object({
  goal: z.enum(Goal).optional(),
  weightShare: z.number().min(0, 'must be from 0 to 1').max(1, 'must be from 0 to 1').default(0.5),
  algorithm: z.enum(['auto', 'hga']).default('auto'),
  timeLimitSeconds: z
    .number()
    .positive('must be more than 0 seconds')
    .max(LONGEST_RUN_SECONDS, `must be at most ${LONGEST_RUN_SECONDS.toLocaleString('en')} seconds`)
    .default(10),
  seed: wholeNumber(0, 2 ** 31 - 1).default(1),
  startFromVersionId: z.string().optional(),
});

export interface RunSettings {
  algorithm: Algorithm;
  timeLimitSeconds: number;
  seed: number;
  /** False when the goal was left to the default. */
  goalChosen: boolean;
}

export const settingsOf = ({ settings }: Run): RunSettings => settings as object as RunSettings;

/** Freezes the plan's problem and queues its solve. */
export function startRun(session: Session, planId: string, input: InputOf<typeof schema>): Promise<Run> {
  return act(session, 'PLANNER', ['plan', planId], async (work) => {
    const { tx, teamId, userId } = work;
    const { goal: asked, weightShare, startFromVersionId, ...search } = parseInput(schema, input);
    const settings = { ...search, goalChosen: asked !== undefined } satisfies RunSettings;
    const paper = settings.algorithm === 'hga';
    if (paper && asked === 'COST')
      refuse('INVALID', 'The paper’s algorithm only fills a given fleet. Choose the fill goal.', ['algorithm']);
    if (paper && startFromVersionId)
      refuse('INVALID', 'The paper’s algorithm cannot start from an earlier version.', ['algorithm']);
    if (startFromVersionId && !(await tx.planVersion.findFirst({ where: { id: startFromVersionId, planId } })))
      refuse('NOT_FOUND', 'This plan has no such version.', ['startFromVersionId']);

    const plan = await tx.plan.findUniqueOrThrow({ where: { id: planId } });
    const problem = await composeProblem(tx, plan, { goal: paper ? 'FILL' : asked, weightShare });
    const frozen = await tx.frozenProblem.create({
      data: { teamId, formatVersion: problem.formatVersion, document: problem as Prisma.InputJsonObject },
      select: { id: true },
    });
    const goal = problem.goal === 'cost' ? 'COST' : 'FILL';
    const run = await tx.run.create({
      data: {
        teamId,
        planId,
        problemId: frozen.id,
        startedById: userId,
        startFromVersionId,
        goal,
        weightShare,
        settings,
      },
    });
    await enqueueRun(tx, run.id);
    await audit(work, { action: 'run.started', subjectId: run.id, planId, details: { goal, ...settings } });
    return run;
  });
}
