import {
  acceptInvitation,
  createInvitation,
  expiredInvitations,
  findInvitation,
  INVITATION_DAYS,
  invitationState,
  pendingInvitations,
  type Records,
  renewInvitation,
  revokeInvitation,
} from '@loadwright/planning';
import type { FieldMap } from '@pothos/core';
import { builder, describedEnum, type FieldsOf } from '../../graphql/builder.ts';
import { createdAt } from '../../graphql/fields.ts';
import { recordId } from '../../graphql/ids.ts';
import { mutation } from '../../graphql/mutation.ts';
import { Invitation, Team } from '../nodes.ts';
import { Role } from './team.ts';

const InvitationState = describedEnum('InvitationState', 'Whether an invitation can still be used.', {
  PENDING: 'It can be accepted.',
  ACCEPTED: 'It has been used.',
  REVOKED: 'It was taken back or renewed, or whoever made it is no longer an admin.',
  EXPIRED: `It was not used within ${INVITATION_DAYS} days.`,
});

const EMAIL = 'The only address that can accept it.';
const ROLE = 'The role that it gives.';
const TOKEN = 'The token from `invitationCreate`.';

function terms<Parent extends Records['Invitation']>(t: FieldsOf<Parent>): FieldMap {
  return {
    email: t.string({ description: EMAIL, resolve: ({ email }) => email }),
    role: t.field({ type: Role, description: ROLE, resolve: ({ role }) => role }),
    state: t.field({ type: InvitationState, description: 'Whether it can be used.', resolve: invitationState }),
    expiresAt: t.field({ type: 'DateTime', description: 'When it lapses.', resolve: ({ expiresAt }) => expiresAt }),
  };
}

builder.objectFields(Invitation, (t) => ({ ...terms(t), createdAt: createdAt(t) }));

const InvitationPreview = builder
  .objectRef<Records['Invitation'] & { team: { name: string } }>('InvitationPreview')
  .implement({
    description: 'What the holder of an invitation’s token may know before joining.',
    fields: (t) => ({
      ...terms(t),
      teamName: t.string({ description: 'The team that it is for.', resolve: ({ team }) => team.name }),
    }),
  });

builder.queryField('invitationPreview', (t) =>
  t.field({
    type: InvitationPreview,
    nullable: true,
    description: 'What an invitation offers. It needs no sign-in. Null for an unknown token.',
    args: { token: t.arg.string({ required: true, description: TOKEN }) },
    resolve: (_, { token }, { session }) => findInvitation(session.db, token),
  }),
);

builder.objectField(Team, 'pendingInvitations', (t) =>
  t.field({
    type: [Invitation],
    description: 'Newest first. Empty unless the caller is an admin.',
    resolve: (team, _, { session }) => pendingInvitations(session, team),
  }),
);

builder.objectField(Team, 'expiredInvitations', (t) =>
  t.field({
    type: [Invitation],
    description: `Those that lapsed in the last ${INVITATION_DAYS} days and were not replaced, newest first. Empty unless the caller is an admin.`,
    resolve: (team, _, { session }) => expiredInvitations(session, team),
  }),
);

mutation('invitationCreate', {
  description: `Invites one person. It works once, within ${INVITATION_DAYS} days; no mail is sent. For admins.`,
  input: (t) => ({
    teamId: t.id({ required: true, description: 'The team to join.' }),
    email: t.string({ required: true, description: EMAIL }),
    role: t.field({ type: Role, required: true, description: ROLE }),
  }),
  run: (input, session) => createInvitation(session, recordId('Team', input.teamId), input),
  payload: {
    token: ['String', 'Shown only here. The link to pass on is `/join#TOKEN`.'],
    invitation: [Invitation, 'The new invitation.'],
  },
});

mutation('invitationRenew', {
  description:
    'Replaces a pending or expired invitation with a new one. Earlier links for its address stop. For admins.',
  input: (t) => ({ invitationId: t.id({ required: true, description: 'The invitation.' }) }),
  run: ({ invitationId }, session) => renewInvitation(session, recordId('Invitation', invitationId)),
  payload: {
    token: ['String', 'Shown only here. The link to pass on is `/join#TOKEN`.'],
    invitation: [Invitation, 'The new invitation.'],
  },
});

mutation('invitationAccept', {
  description: 'Joins the caller to a team, and uses the invitation up. Not for API tokens.',
  input: (t) => ({ token: t.string({ required: true, description: TOKEN }) }),
  run: async ({ token }, session) => ({ team: await acceptInvitation(session, token) }),
  payload: { team: [Team, 'The team that was joined.'] },
});

mutation('invitationRevoke', {
  description: 'Takes back an invitation that has not been used. For admins.',
  input: (t) => ({ invitationId: t.id({ required: true, description: 'The invitation.' }) }),
  run: async ({ invitationId }, session) => ({
    invitation: await revokeInvitation(session, recordId('Invitation', invitationId)),
  }),
  payload: { invitation: [Invitation, 'The invitation as it is now.'] },
});
