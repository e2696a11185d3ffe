import { type Announcement, type Records, refuse, watch } from '@loadwright/planning';
import { builder, type Types } from './builder.ts';
import { recordId } from './ids.ts';

builder.subscriptionType({
  description:
    'Watching, over a WebSocket. Each sends its record as it is now, and again when it changes; changes in quick succession may come as one. It ends with an error when the caller leaves the team.',
});

interface Subscriber {
  /** Of the record that it watches. */
  id: string;
  viewerId: string;
  planId?: string;
}

interface Subscription<Kind extends 'Team' | 'Run'> {
  description: string;
  /** It is named by the argument `teamId` or `runId`. */
  kind: Kind;
  type: PothosSchemaTypes.ObjectRef<Types, Records[Kind]>;
  /** Takes the argument `planId`. */
  favoursAPlan?: boolean;
  /** What it hears of before the team's other subscriptions do. */
  isUrgent(announcement: Announcement, subscriber: Subscriber): boolean;
  /** It hears of every audit event too, in its turn. */
  followsEvents?: boolean;
  isFinal?(record: Records[Kind]): boolean;
}

export function subscription<Kind extends 'Team' | 'Run'>(name: string, options: Subscription<Kind>): void {
  const { description, kind, type, favoursAPlan, isUrgent, followsEvents = false, isFinal } = options;
  const noun = kind.toLowerCase();
  builder.subscriptionField(name, (t) =>
    t.field({
      type: type as PothosSchemaTypes.ObjectRef<Types, unknown>,
      description,
      args: {
        [`${noun}Id`]: t.arg.id({ required: true, description: `The ${noun}.` }),
        ...(favoursAPlan && {
          planId: t.arg.id({
            description: 'Other people’s changes to this plan come first, however busy the team is.',
          }),
        }),
      },
      async subscribe(_, args, context) {
        const { announcements, session } = context;
        if (session.userId === null) refuse('FORBIDDEN', 'Sign in first.');
        const id = recordId(kind, (args as Record<string, string>)[`${noun}Id`]);
        const subscriber = {
          id,
          viewerId: session.userId,
          planId: recordId('Plan', args.planId),
        };
        const read = (): Promise<Records[Kind] | null> => context.find(kind, id);
        const record = (await read()) ?? refuse('NOT_FOUND', `There is no such ${noun}.`);
        if (!announcements) throw new Error('A subscription needs announcements');
        const teamId = 'teamId' in record ? record.teamId : id;
        return watch(announcements, {
          teamId,
          read,
          isFinal,
          isUrgent: (news) => isUrgent(news, subscriber),
          changedBy: (news) => isUrgent(news, subscriber) || (followsEvents && news.eventId !== undefined),
        });
      },
      resolve: (record) => record,
    }),
  );
}
