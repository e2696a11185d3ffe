import { listActors, listTeamEvents } from '@loadwright/planning';
import { builder } from '../../graphql/builder.ts';
import { pageArguments } from '../../graphql/connection.ts';
import { recordId } from '../../graphql/ids.ts';
import { AuditEventConnection } from '../history/timeline.ts';
import { Team, User } from '../nodes.ts';

const AuditEventFilter = builder.inputType('AuditEventFilter', {
  description: 'Which events to list. Every part that is given must hold.',
  fields: (t) => ({
    actorId: t.id({ description: 'The user who did it, in person or through a token.' }),
    planId: t.id({ description: 'The plan that it is about.' }),
    kinds: t.stringList({ description: 'Any of these first parts of an action: `version`, `member`.' }),
    actions: t.stringList({ description: 'Any of these actions: `version.approved`.' }),
    from: t.field({ type: 'Date', description: 'The first day, in the team’s time zone.' }),
    to: t.field({ type: 'Date', description: 'The last day, in the team’s time zone.' }),
    search: t.string({
      description:
        'Up to 10 words, in any case. Each must be in the action, in a name, address or reference that the event mentions, or in its comment.',
    }),
  }),
});

builder.objectFields(Team, (t) => ({
  auditEvents: t.field({
    type: AuditEventConnection,
    description:
      'The audit log, newest first. Who was invited, and other people’s API tokens, show only to admins. `/downloads/teams/ID/audit-log.csv` and `.xlsx` take the same filter as query parameters.',
    args: { filter: t.arg({ type: AuditEventFilter, description: 'Default: all.' }), ...pageArguments(t.arg) },
    resolve(team, { filter, ...page }, { session }) {
      const ids = { actorId: recordId('User', filter?.actorId), planId: recordId('Plan', filter?.planId) };
      return listTeamEvents(session, team, { ...filter, ...ids }, page);
    },
  }),
  auditActors: t.field({
    type: [User],
    description: 'Everyone who has done something in the audit log, by name. Some may have left the team.',
    resolve: (team, _, { session }) => listActors(session, team),
  }),
}));
