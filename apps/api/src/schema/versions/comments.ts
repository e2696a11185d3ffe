import { type Comment, commentsOf, createComment } from '@loadwright/planning';
import { builder } from '../../graphql/builder.ts';
import { createdAt } from '../../graphql/fields.ts';
import { recordId } from '../../graphql/ids.ts';
import { mutation } from '../../graphql/mutation.ts';
import { Load, namedUser, PlanVersion, User } from '../nodes.ts';

const BODY = 'Plain text, of up to 2,000 characters.';

const CommentType = builder.objectRef<Comment>('Comment').implement({
  description: 'A remark on a version. It is never changed.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Tells it from other comments.' }),
    body: t.exposeString('body', { description: BODY }),
    load: t.field({
      type: Load,
      nullable: true,
      description: 'The load that it is about, if one.',
      resolve: ({ loadId }, _, context) => (loadId ? context.get('Load', loadId) : null),
    }),
    author: t.field({
      type: User,
      description: 'Who wrote it.',
      resolve: ({ authorId }, _, context) => namedUser(context, authorId),
    }),
    createdAt: createdAt(t),
  }),
});

builder.objectField(PlanVersion, 'comments', (t) =>
  t.field({
    type: [CommentType],
    description: 'Oldest first.',
    resolve: ({ id }, _, context) => context.many(commentsOf, 'versionId', id),
  }),
);

mutation('commentCreate', {
  description: 'Comments on a version, and tells those who wrote, submitted, reviewed or discussed it. For planners.',
  input: (t) => ({
    versionId: t.id({ required: true, description: 'The version.' }),
    loadId: t.id({ description: 'One of its loads, if the comment is about that.' }),
    body: t.string({ required: true, description: BODY }),
  }),
  run: async ({ versionId, loadId, body }, session) => ({
    comment: await createComment(session, recordId('PlanVersion', versionId), {
      body,
      loadId: recordId('Load', loadId),
    }),
  }),
  payload: { comment: [CommentType, 'The new comment.'] },
});
