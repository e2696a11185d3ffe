import {
  listRuns,
  type ProgressPoint,
  problemOf,
  type RunFailure,
  settingsOf,
  versionsOfRuns,
} from '@loadwright/planning';
import type { Generation, StopReason } from '@loadwright/solver/browser';
import { builder, describedEnum } from '../../graphql/builder.ts';
import { connectionOf, pageArguments } from '../../graphql/connection.ts';
import { createdAt } from '../../graphql/fields.ts';
import { namedUser, Plan, PlanVersion, Run, User } from '../nodes.ts';
import { BOUND, Goal, OBJECTIVE } from './goal.ts';

export const Algorithm = builder.enumType('Algorithm', {
  description: 'A way to search for a plan.',
  values: {
    AUTO: { value: 'auto', description: 'The default engine, which also proves how good its plan is.' },
    HGA: { value: 'hga', description: 'The source paper’s hybrid genetic algorithm. For the fill goal only.' },
  } as const,
});

const Alternative = describedEnum('Alternative', 'One of the plans that `planAlternativesStart` solves.', {
  CHEAPEST: 'The least cost; without costs, the fewest vehicles.',
  FULLEST: 'If everything fits, on the vehicles with the least capacity; else as much as the fleet takes.',
  ONE_FEWER: 'The cheapest plan’s vehicles without the emptiest of them, leaving as little as possible behind.',
  PAPER: 'The source paper’s algorithm.',
});

const RunState = describedEnum('RunState', 'Where a run stands.', {
  QUEUED: 'It waits for a worker.',
  RUNNING: 'A worker is solving it.',
  SUCCEEDED: 'It made a version.',
  FAILED: 'It ended without a plan; see `failure`.',
  CANCELLED: 'Someone ended it without a version.',
});

const StopReasonType = builder.enumType('StopReason', {
  description: 'Why a search ended.',
  values: {
    PROVEN: { value: 'proven', description: 'Nothing better exists.' },
    TIME: { value: 'time', description: 'Its time was up.' },
    WORK: { value: 'work', description: 'It had done its set amount of work, such as all its generations.' },
    STOPPED: { value: 'stopped', description: 'Someone stopped it.' },
  } as const,
});

const RunFailureCode = describedEnum('RunFailureCode', 'Why a run made no version.', {
  INFEASIBLE: 'It is proven that no plan loads everything that is mandatory or pinned.',
  NO_PLAN_FOUND: 'A plan may exist, but none was found.',
  REFUSED: 'The algorithm does not take this problem.',
  CRASHED: 'The solve broke down.',
});

const Failure = builder.objectRef<RunFailure>('RunFailure').implement({
  description: 'Why a run made no version.',
  fields: (t) => ({
    code: t.expose('code', { type: RunFailureCode, description: 'The kind of reason.' }),
    message: t.exposeString('message', { description: 'It names the shipments and the rule that clash, if any.' }),
  }),
});

const Progress = builder.objectRef<ProgressPoint>('RunProgress').implement({
  description: 'The best plan and its bound at one moment of a run.',
  fields: (t) => ({
    elapsedMs: t.exposeInt('elapsedMs', { description: 'Since the search began.' }),
    objective: t.exposeFloat('objective', { nullable: true, description: `${OBJECTIVE} Null without a plan.` }),
    bound: t.exposeFloat('bound', { nullable: true, description: BOUND }),
  }),
});

const GenerationType = builder.objectRef<Generation>('RunGeneration').implement({
  description: 'One generation of the paper’s algorithm.',
  fields: (t) => ({
    generation: t.exposeInt('generation', { description: 'Its number.' }),
    bestObjective: t.exposeFloat('bestObjective', { nullable: true, description: 'Of the best valid plan so far.' }),
    meanFitness: t.exposeFloat('meanFitness', { description: 'Over the population.' }),
    temperature: t.exposeFloat('temperature', { description: 'Of the Boltzmann rule.' }),
  }),
});

export const described = {
  weightShare: 'The paper’s λ: 1 counts only weight in the fill measure, 0 only volume.',
  keepLoads:
    'Whatever of the version that it starts from can stay where it is, stays; what that version left behind is not added. Loads give way only to a higher priority, or when no plan exists around them.',
  seed: 'Of the search’s random choices.',
};

builder.objectFields(Run, (t) => ({
  state: t.expose('state', { type: RunState, description: 'Where it stands.' }),
  version: t.field({
    type: PlanVersion,
    nullable: true,
    description: 'What it made, once it has succeeded.',
    resolve: ({ id, state }, _, context) => (state === 'SUCCEEDED' ? context.one(versionsOfRuns, 'runId', id) : null),
  }),
  failure: t.field({
    type: Failure,
    nullable: true,
    description: 'Why it failed, if it did.',
    resolve: ({ failureCode: code, failureMessage: message }) => (code ? ({ code, message } as RunFailure) : null),
  }),
  plan: t.field({
    type: Plan,
    description: 'What it solves.',
    resolve: ({ planId }, _, context) => context.get('Plan', planId),
  }),
  goal: t.expose('goal', { type: Goal, description: 'What it optimises.' }),
  goalChosen: t.boolean({
    description: 'False when the goal was left to the default.',
    resolve: (run) => settingsOf(run).goalChosen,
  }),
  weightShare: t.exposeFloat('weightShare', { description: described.weightShare }),
  algorithm: t.field({ type: Algorithm, description: 'How it searches.', resolve: (run) => settingsOf(run).algorithm }),
  timeLimitSeconds: t.float({
    description: 'How long it may search.',
    resolve: (run) => settingsOf(run).timeLimitSeconds,
  }),
  seed: t.int({ description: described.seed, resolve: (run) => settingsOf(run).seed }),
  keepLoads: t.boolean({ description: described.keepLoads, resolve: (run) => settingsOf(run).keepLoads ?? false }),
  alternative: t.field({
    type: Alternative,
    nullable: true,
    description: 'Which alternative it solves, if it is one.',
    resolve: (run) => settingsOf(run).alternative,
  }),
  alternativeSetId: t.id({
    nullable: true,
    description: 'The same for the alternatives that were asked for together.',
    resolve: (run) => settingsOf(run).alternativeSetId,
  }),
  problem: t.field({
    type: 'JSON',
    description: 'Its frozen problem, as a file that `loadwright solve` reads.',
    resolve: (run, _, { session }) => problemOf(session, run),
  }),
  progress: t.field({
    type: [Progress],
    description: 'Oldest first. It grows while the run lasts.',
    resolve: ({ progress }) => progress as object as ProgressPoint[],
  }),
  trace: t.field({
    type: [GenerationType],
    nullable: true,
    description: 'With the paper’s algorithm, once the run has ended.',
    resolve: ({ trace }) => trace as Generation[] | null,
  }),
  stopReason: t.field({
    type: StopReasonType,
    nullable: true,
    description: 'Why its search ended.',
    resolve: ({ stopReason }) => stopReason as StopReason | null,
  }),
  elapsedMs: t.exposeInt('elapsedMs', { nullable: true, description: 'How long its search took.' }),
  startedBy: t.field({
    type: User,
    description: 'Who asked for it.',
    resolve: ({ startedById }, _, context) => namedUser(context, startedById),
  }),
  createdAt: createdAt(t),
  startedAt: t.expose('startedAt', { type: 'DateTime', nullable: true, description: 'When a worker took it up.' }),
  finishedAt: t.expose('finishedAt', { type: 'DateTime', nullable: true, description: 'When it ended.' }),
}));

const RunConnection = connectionOf(Run);

builder.objectField(Plan, 'runs', (t) =>
  t.field({
    type: RunConnection,
    description: 'Newest first.',
    args: pageArguments(t.arg),
    resolve: (plan, page, { session }) => listRuns(session, plan, page),
  }),
);
