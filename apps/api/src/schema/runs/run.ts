import {
  listRuns,
  type ProgressPoint,
  problemOf,
  type RunFailure,
  settingsOf,
  versionsOfRuns,
} from '@loadwright/planning';
import type { Generation, StopReason } from '@loadwright/solver/browser';
import { builder } from '../../graphql/builder.ts';
import { connectionOf, pageArguments } from '../../graphql/connection.ts';
import { createdAt } from '../../graphql/fields.ts';
import { namedUser, Plan, PlanVersion, Run, User } from '../nodes.ts';
import { Goal } from './goal.ts';
import {
  Algorithm,
  Alternative,
  described,
  Failure,
  GenerationType,
  Progress,
  RunState,
  StopReasonType,
} from './run-types.ts';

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
