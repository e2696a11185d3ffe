import {
  countUnread,
  listNotifications,
  markInboxRead,
  type Notification,
  ownSubmissions,
  type Records,
  waitingForViewer,
} from '@loadwright/planning';
import { builder } from '../../graphql/builder.ts';
import { connectionOf, pageArguments } from '../../graphql/connection.ts';
import { createdAt } from '../../graphql/fields.ts';
import { recordId } from '../../graphql/ids.ts';
import { mutation } from '../../graphql/mutation.ts';
import { namedUser, PlanVersion, Team, User } from '../nodes.ts';

const NotificationType = builder.objectRef<Notification>('Notification').implement({
  description: 'What a colleague did to a version that the caller wrote, submitted or discussed.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'For `inboxMarkRead`.' }),
    action: t.exposeString('action', { description: 'As in the audit log: `version.rejected`.' }),
    actor: t.field({
      type: User,
      description: 'Who did it.',
      resolve: ({ actorId }, _, context) => namedUser(context, actorId),
    }),
    version: t.field({
      type: PlanVersion,
      description: 'The version as it is now.',
      resolve: ({ versionId }, _, context) => context.get('PlanVersion', versionId),
    }),
    comment: t.exposeString('comment', { nullable: true, description: 'Their comment or reason.' }),
    read: t.boolean({ description: 'Whether it is marked as read.', resolve: ({ readAt }) => readAt !== null }),
    createdAt: createdAt(t),
  }),
});

const NotificationConnection = connectionOf(NotificationType);

export const Inbox = builder.objectRef<Records['Team']>('Inbox').implement({
  description: 'What needs the caller in one team, and what became of their work.',
  fields: (t) => ({
    team: t.field({ type: Team, description: 'The team that it is about.', resolve: (team) => team }),
    waiting: t.field({
      type: [PlanVersion],
      description: 'The submitted versions that the caller may approve and has not, the earliest departure first.',
      resolve: (team, _, { session }) => waitingForViewer(session, team),
    }),
    submitted: t.field({
      type: [PlanVersion],
      description: 'The caller’s submissions that still wait, the earliest departure first.',
      resolve: (team, _, { session }) => ownSubmissions(session, team),
    }),
    notifications: t.field({
      type: NotificationConnection,
      description: 'Newest first.',
      args: pageArguments(t.arg),
      resolve: (team, page, { session }) => listNotifications(session, team, page),
    }),
    unreadCount: t.int({
      description: 'The notifications that are not marked as read.',
      resolve: (team, _, { session }) => countUnread(session, team),
    }),
  }),
});

builder.objectField(Team, 'inbox', (t) =>
  t.field({ type: Inbox, description: 'The caller’s inbox.', resolve: (team) => team }),
);

mutation('inboxMarkRead', {
  description: 'Marks the caller’s notifications as read. For any member.',
  input: (t) => ({
    teamId: t.id({ required: true, description: 'The team.' }),
    upToId: t.id({ description: 'The newest notification that was seen; later ones stay unread. Default: all.' }),
  }),
  run: async ({ teamId, upToId }, session) => ({
    inbox: await markInboxRead(session, recordId('Team', teamId), { upToId }),
  }),
  payload: { inbox: [Inbox, 'The inbox as it is now.'] },
});
