import {
  approvedVersionsOf,
  findVersion,
  gapOf,
  latestVersionsOf,
  listVersions,
  problemOf,
  submittedVersionsOf,
} from '@loadwright/planning';
import type { FieldRef } from '@pothos/core';
import { builder, describedEnum, type FieldsOf, type Types } from '../../graphql/builder.ts';
import { connectionOf, pageArguments } from '../../graphql/connection.ts';
import { createdAt, optionalQuantity, quantity } from '../../graphql/fields.ts';
import { namedUser, Plan, PlanVersion, Run, Team, User } from '../nodes.ts';
import { BOUND, Goal, OBJECTIVE } from '../runs/goal.ts';
import { fillFields } from './fill-fields.ts';

export const PlanVersionState = describedEnum('PlanVersionState', 'Where a version stands.', {
  DRAFT: 'New, or withdrawn.',
  SUBMITTED: 'It waits for approval.',
  APPROVED: 'It holds its pieces and departures, and counts in the history.',
  REJECTED: 'An approver turned it down, with a reason.',
  SUPERSEDED: 'A later version of its plan was approved.',
  REVOKED: 'Its approval was taken back.',
  DISPATCHED: 'Its vehicles have left.',
});

const Origin = describedEnum('PlanVersionOrigin', 'How a version came to be.', {
  RUN: 'A run solved it.',
  EDIT: 'Someone adjusted its parent by hand.',
  RESTORE: 'It is a copy of its parent.',
});

builder.objectFields(PlanVersion, (t) => ({
  number: t.exposeInt('number', { description: 'From 1, within its plan.' }),
  state: t.expose('state', { type: PlanVersionState, description: 'Where it stands.' }),
  plan: t.field({
    type: Plan,
    description: 'Its plan.',
    resolve: ({ planId }, _, context) => context.get('Plan', planId),
  }),
  origin: t.expose('origin', { type: Origin, description: 'How it came to be.' }),
  note: t.exposeString('note', { nullable: true, description: 'What its author says about it.' }),
  run: t.field({
    type: Run,
    nullable: true,
    description: 'The run that made it.',
    resolve: ({ runId }, _, context) => (runId ? context.get('Run', runId) : null),
  }),
  parent: t.field({
    type: PlanVersion,
    nullable: true,
    description: 'The version that it started from.',
    resolve: ({ parentId }, _, context) => (parentId ? context.get('PlanVersion', parentId) : null),
  }),
  author: t.field({
    type: User,
    description: 'Who made it.',
    resolve: ({ authorId }, _, context) => namedUser(context, authorId),
  }),
  goal: t.expose('goal', { type: Goal, description: 'What it was optimised for.' }),
  provenOptimal: t.exposeBoolean('provenOptimal', {
    description: 'Whether it is proven that no plan does better on the priorities and the objective.',
  }),
  objective: t.exposeFloat('objective', { description: OBJECTIVE }),
  bound: t.exposeFloat('bound', { nullable: true, description: BOUND }),
  gap: t.float({
    nullable: true,
    description:
      'The distance from `objective` to `bound`, over the larger of them. 0 when proven; null without a bound.',
    resolve: gapOf,
  }),
  cost: optionalQuantity(t, 'cost', 'Of the units in use. Null unless every vehicle on offer had a cost.'),
  loadCount: t.exposeInt('loadCount', { description: 'The units in use.' }),
  ...fillFields(t, 'the units in use'),
  loadedPieces: quantity(t, 'loadedPieces', 'On all loads. A whole number, which can be too large for Int.'),
  unloadedPieces: quantity(t, 'leftPieces', 'Left behind. A whole number, which can be too large for Int.'),
  problem: t.field({
    type: 'JSON',
    description: 'What it was solved from, as a file that `loadwright solve` reads.',
    resolve: (version, _, { session }) => problemOf(session, version),
  }),
  createdAt: createdAt(t),
}));

const PlanVersionConnection = connectionOf(PlanVersion);

function versionList<Parent extends { id: string }>(t: FieldsOf<Parent>, scope: 'planId' | 'teamId'): FieldRef<Types> {
  return t.field({
    type: PlanVersionConnection,
    description: 'Newest first.',
    args: {
      ...pageArguments(t.arg),
      states: t.arg({ type: [PlanVersionState], description: 'Only in these states.' }),
    },
    resolve: ({ id }, { states, ...page }, { session }) =>
      listVersions(session, scope === 'planId' ? { planId: id } : { teamId: id }, states, page),
  });
}

builder.objectField(Team, 'versions', (t) => versionList(t, 'teamId'));

builder.objectFields(Plan, (t) => ({
  versions: versionList(t, 'planId'),
  version: t.field({
    type: PlanVersion,
    nullable: true,
    description: 'One version.',
    args: { number: t.arg.int({ required: true, description: 'Its number.' }) },
    resolve: ({ id }, { number }, { session }) => findVersion(session, id, number),
  }),
  latestVersion: t.field({
    type: PlanVersion,
    nullable: true,
    description: 'The newest version. Null until a run has succeeded.',
    resolve: ({ id }, _, context) => context.one(latestVersionsOf, 'planId', id),
  }),
  submittedVersion: t.field({
    type: PlanVersion,
    nullable: true,
    description: 'Its newest version that waits for approval, if any.',
    resolve: ({ id }, _, context) => context.one(submittedVersionsOf, 'planId', id),
  }),
  approvedVersion: t.field({
    type: PlanVersion,
    nullable: true,
    description: 'Its one approved or dispatched version, if any.',
    resolve: ({ id }, _, context) => context.one(approvedVersionsOf, 'planId', id),
  }),
}));
