import {
  cappedRole,
  createTeam,
  type IncompatibleCategories,
  incompatibleCategoriesOf,
  membersOf,
  ownMembershipsIn,
  todayIn,
  updateIncompatibleCategories,
  updateTeam,
} from '@loadwright/planning';
import { builder, describedEnum } from '../../graphql/builder.ts';
import { createdAt } from '../../graphql/fields.ts';
import { recordId } from '../../graphql/ids.ts';
import { mutation } from '../../graphql/mutation.ts';
import { Member, namedUser, Team, User } from '../nodes.ts';

export const Role = describedEnum('Role', 'What a member may do. Each role includes the one before.', {
  VIEWER: 'Reads everything of the team.',
  PLANNER: 'Changes shipments and vehicles, and solves and submits plans.',
  APPROVER: 'Approves, rejects and revokes versions.',
  ADMIN: 'Manages members, invitations, everyone’s API tokens and the team’s settings.',
});

const UnitSystem = describedEnum(
  'UnitSystem',
  'The units that a team reads. The API’s own figures are always metric.',
  {
    METRIC: 'Kilograms, cubic metres and metres.',
    US: 'Pounds, cubic feet, feet and inches.',
  },
);

const described = {
  unitSystem: 'The units of its dashboard and loading lists.',
  timeZone: 'The IANA name of the zone that its days are counted in: `Europe/Berlin`.',
  name: 'What the team is called.',
  currency: 'The ISO 4217 code that its costs are in. Nothing is converted.',
  requiredApprovals: 'How many people must approve a version, from 1 to 10.',
  allowSelfApproval: 'Whether whoever wrote or submitted a version may approve it although another approver exists.',
  first: 'A category.',
  second: 'The category that it never shares a vehicle with. It may be the same one.',
};

const CategoryPair = builder.objectRef<IncompatibleCategories>('CategoryPair').implement({
  description: 'Two categories that never share a vehicle.',
  fields: (t) => ({
    first: t.exposeString('first', { description: described.first }),
    second: t.exposeString('second', { description: described.second }),
  }),
});

const CategoryPairInput = builder.inputType('CategoryPairInput', {
  description: 'Two categories that never share a vehicle.',
  fields: (t) => ({
    first: t.string({ required: true, description: described.first }),
    second: t.string({ required: true, description: described.second }),
  }),
});

builder.objectFields(Team, (t) => ({
  name: t.exposeString('name', { description: described.name }),
  currency: t.exposeString('currency', { description: described.currency }),
  unitSystem: t.expose('unitSystem', { type: UnitSystem, description: described.unitSystem }),
  timeZone: t.exposeString('timeZone', { description: described.timeZone }),
  today: t.field({
    type: 'Date',
    description: 'The date in its time zone now.',
    resolve: ({ timeZone }) => new Date(todayIn(timeZone)),
  }),
  requiredApprovals: t.exposeInt('requiredApprovals', { description: described.requiredApprovals }),
  allowSelfApproval: t.exposeBoolean('allowSelfApproval', { description: described.allowSelfApproval }),
  incompatibleCategories: t.field({
    type: [CategoryPair],
    description: 'The categories that every plan keeps apart.',
    resolve: (team, _, { session }) => incompatibleCategoriesOf(session, team),
  }),
  members: t.field({
    type: [Member],
    description: 'In the order that they joined.',
    resolve: ({ id }, _, context) => context.many(membersOf, 'teamId', id),
  }),
  viewerRole: t.field({
    type: Role,
    description: 'The caller’s role here. For an API token, the lower of its own and its owner’s.',
    async resolve({ id }, _, context) {
      const own = await context.one(ownMembershipsIn, 'teamId', id);
      return cappedRole(context.session, own?.role ?? 'VIEWER');
    },
  }),
  createdAt: createdAt(t),
}));

builder.objectFields(Member, (t) => ({
  user: t.field({
    type: User,
    description: 'The person.',
    resolve: ({ userId }, _, context) => namedUser(context, userId),
  }),
  role: t.expose('role', { type: Role, description: 'What they may do.' }),
  createdAt: createdAt(t),
}));

mutation('teamCreate', {
  description: 'Founds a team, with the caller as its admin. Not for API tokens.',
  input: (t) => ({ name: t.string({ required: true, description: described.name }) }),
  run: async (input, session) => ({ team: await createTeam(session, input) }),
  payload: { team: [Team, 'The new team.'] },
});

mutation('teamUpdate', {
  description: 'Changes a team’s settings; what is left out stays. For admins.',
  input: (t) => ({
    teamId: t.id({ required: true, description: 'The team.' }),
    name: t.string({ description: described.name }),
    currency: t.string({ description: described.currency }),
    unitSystem: t.field({ type: UnitSystem, description: described.unitSystem }),
    timeZone: t.string({ description: described.timeZone }),
    requiredApprovals: t.int({ description: described.requiredApprovals }),
    allowSelfApproval: t.boolean({ description: described.allowSelfApproval }),
  }),
  run: async (input, session) => ({ team: await updateTeam(session, recordId('Team', input.teamId), input) }),
  payload: { team: [Team, 'The team as it is now.'] },
});

mutation('teamIncompatibleCategoriesUpdate', {
  description: 'Changes which categories never share a vehicle. For planners.',
  input: (t) => ({
    teamId: t.id({ required: true, description: 'The team.' }),
    add: t.field({ type: [CategoryPairInput], description: 'Pairs to keep apart, each in either order.' }),
    remove: t.field({ type: [CategoryPairInput], description: 'Pairs to allow again, before any are added.' }),
  }),
  run: async (input, session) => ({
    team: await updateIncompatibleCategories(session, recordId('Team', input.teamId), input),
  }),
  payload: { team: [Team, 'The team as it is now.'] },
});
