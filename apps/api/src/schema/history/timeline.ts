import { type AuditEvent, findTokenNames, listAuditEvents } from '@loadwright/planning';
import { builder } from '../../graphql/builder.ts';
import { connectionOf, pageArguments } from '../../graphql/connection.ts';
import { createdAt } from '../../graphql/fields.ts';
import { namedUser, Plan, User } from '../nodes.ts';

const AuditEventType = builder.objectRef<AuditEvent>('AuditEvent').implement({
  description: 'Who did what, and when. It is never changed.',
  fields: (t) => ({
    action: t.exposeString('action', { description: 'The kind of record, then what was done: `version.approved`.' }),
    actor: t.field({
      type: User,
      nullable: true,
      description: 'Who did it. Null: the system.',
      resolve: ({ actorId }, _, context) => (actorId ? namedUser(context, actorId) : null),
    }),
    apiTokenName: t.string({
      nullable: true,
      description: 'The API token that the actor did it through. Null: in person.',
      resolve: async ({ apiTokenId }, _, context) =>
        apiTokenId && (await context.one(findTokenNames, 'id', apiTokenId))?.name,
    }),
    plan: t.field({
      type: Plan,
      nullable: true,
      description: 'The plan that it is about, if any.',
      resolve: ({ planId }, _, context) => (planId ? context.find('Plan', planId) : null),
    }),
    details: t.expose('details', { type: 'JSON', description: 'An object whose keys depend on the action.' }),
    createdAt: createdAt(t),
  }),
});

export const AuditEventConnection = connectionOf(AuditEventType);

builder.objectField(Plan, 'auditEvents', (t) =>
  t.field({
    type: AuditEventConnection,
    description: 'What happened to the plan, its runs and its versions, newest first.',
    args: pageArguments(t.arg),
    resolve: (plan, page, { session }) => listAuditEvents(session, plan, page),
  }),
);
