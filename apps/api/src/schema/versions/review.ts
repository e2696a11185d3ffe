import {
  type ApprovalStatus,
  approvalStatus,
  approversOf,
  type Change,
  cappedRole,
  changesSince,
  claimConflicts,
  type Records,
  type Review,
  reviewsOf,
  type VersionToday,
  versionToday,
} from '@loadwright/planning';
import { builder, describedEnum } from '../../graphql/builder.ts';
import type { Context } from '../../graphql/context.ts';
import { createdAt } from '../../graphql/fields.ts';
import { namedUser, PlanVersion, Shipment, User, Vehicle } from '../nodes.ts';

const ReviewDecision = describedEnum('ReviewDecision', 'What an approver decided.', {
  APPROVED: 'They approved it.',
  REJECTED: 'They turned it down.',
  REVOKED: 'They took its approval back.',
});

const ReviewType = builder.objectRef<Review>('Review').implement({
  description: 'One approver’s decision on a version.',
  fields: (t) => ({
    reviewer: t.field({
      type: User,
      description: 'Who decided.',
      resolve: ({ reviewerId }, _, context) => namedUser(context, reviewerId),
    }),
    decision: t.expose('decision', { type: ReviewDecision, description: 'What they decided.' }),
    comment: t.exposeString('comment', { nullable: true, description: 'Their comment or reason.' }),
    createdAt: createdAt(t),
  }),
});

const Approval = builder.objectRef<ApprovalStatus>('ApprovalStatus').implement({
  description: 'How far a version’s latest submission is from approval.',
  fields: (t) => ({
    required: t.exposeInt('required', {
      description: 'The team’s number of approvals, or fewer when fewer people may approve this version.',
    }),
    given: t.exposeInt('given', { description: 'The approvals so far.' }),
    viewerObstacle: t.string({
      nullable: true,
      description: 'Why the caller is not someone who may approve it. Null when they are.',
      resolve: (status, _, { session }) =>
        status.obstacleFor(cappedRole(session, 'APPROVER') === 'APPROVER' ? session.userId : null)?.message,
    }),
  }),
});

const StaleChange = builder.objectRef<Change>('StaleChange').implement({
  description: 'Something that the solver read for a version, and that has since changed.',
  fields: (t) => ({
    shipment: t.field({
      type: Shipment,
      nullable: true,
      description: 'The shipment that changed, if one did.',
      resolve: ({ shipmentId }, _, context) => (shipmentId ? context.get('Shipment', shipmentId) : null),
    }),
    vehicle: t.field({
      type: Vehicle,
      nullable: true,
      description: 'The vehicle that changed, if one did.',
      resolve: ({ vehicleId }, _, context) => (vehicleId ? context.get('Vehicle', vehicleId) : null),
    }),
    field: t.exposeString('field', {
      description: 'The field of that shipment or vehicle, or else of the team; `plan` if it has left the plan.',
    }),
    message: t.exposeString('message', { description: 'What changed, as a sentence.' }),
  }),
});

function todayOf(version: Records['PlanVersion'], context: Context): VersionToday {
  return context.shared(`today ${version.id}`, () => versionToday(context.session.db, version, context));
}

async function reviewsSoFar({ id, submission }: Records['PlanVersion'], context: Context): Promise<Review[]> {
  return submission === 0 ? [] : context.many(reviewsOf, 'versionId', id);
}

builder.objectFields(PlanVersion, (t) => ({
  submittedBy: t.field({
    type: User,
    nullable: true,
    description: 'Who submitted it.',
    resolve: ({ submittedById }, _, context) => (submittedById ? namedUser(context, submittedById) : null),
  }),
  submittedAt: t.expose('submittedAt', { type: 'DateTime', nullable: true, description: 'When it was submitted.' }),
  reviews: t.field({
    type: [ReviewType],
    description: 'Oldest first, over all of its submissions.',
    resolve: (version, _, context) => reviewsSoFar(version, context),
  }),
  approval: t.field({
    type: Approval,
    description: 'How far it is from approval.',
    async resolve(version, _, context) {
      const [team, approvers, reviews] = await Promise.all([
        context.get('Team', version.teamId),
        context.many(approversOf, 'teamId', version.teamId),
        reviewsSoFar(version, context),
      ]);
      return approvalStatus(team, approvers, version, reviews);
    },
  }),
  approvalConflicts: t.stringList({
    description: 'Sentences about its pieces and departures that other plans hold. With any, it cannot be approved.',
    resolve: async (version, _, context) =>
      (await claimConflicts(todayOf(version, context))).map(({ message }) => message),
  }),
  staleChanges: t.field({
    type: [StaleChange],
    description: 'What has changed among what it loads or uses. Unless this is empty, it cannot be approved.',
    resolve: (version, _, context) => changesSince(todayOf(version, context)),
  }),
}));
