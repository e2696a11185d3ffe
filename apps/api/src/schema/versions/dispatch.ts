import { type Dispatch, dispatchesOf, dispatchVersion, type ShortfallLine, shortfallsOf } from '@loadwright/planning';
import { builder, type FieldsOf } from '../../graphql/builder.ts';
import { recordId } from '../../graphql/ids.ts';
import { mutation } from '../../graphql/mutation.ts';
import { Load, namedUser, PlanVersion, User } from '../nodes.ts';
import { type Line, lineFields } from './loads.ts';

const Shortfall = builder.objectRef<ShortfallLine>('Shortfall').implement({
  description:
    'Pieces that were approved for a load but did not leave. They are open again, and history leaves them out.',
  fields: (t) => ({
    ...lineFields(t as FieldsOf<unknown> as FieldsOf<Line>),
    load: t.field({
      type: Load,
      description: 'The load that they were meant for.',
      resolve: ({ loadId }, _, context) => context.get('Load', loadId),
    }),
  }),
});

const DispatchType = builder.objectRef<Dispatch>('Dispatch').implement({
  description: 'The record that a version’s vehicles have left.',
  fields: (t) => ({
    dispatchedBy: t.field({
      type: User,
      description: 'Who recorded it.',
      resolve: ({ dispatchedById }, _, context) => namedUser(context, dispatchedById),
    }),
    dispatchedAt: t.expose('dispatchedAt', { type: 'DateTime', description: 'When they did.' }),
    comment: t.exposeString('comment', { nullable: true, description: 'What they noted.' }),
    shortfalls: t.field({
      type: [Shortfall],
      description: 'What did not leave.',
      resolve: ({ versionId }, _, context) => context.many(shortfallsOf, 'versionId', versionId),
    }),
  }),
});

builder.objectField(PlanVersion, 'dispatch', (t) =>
  t.field({
    type: DispatchType,
    nullable: true,
    description: 'Null until it is dispatched.',
    resolve: ({ id, state }, _, context) =>
      state === 'DISPATCHED' ? context.one(dispatchesOf, 'versionId', id) : null,
  }),
);

const ShortfallInput = builder.inputType('ShortfallInput', {
  description: 'Something that did not leave.',
  fields: (t) => ({
    loadId: t.id({ required: true, description: 'One of the version’s loads.' }),
    shipmentId: t.id({ description: 'A shipment on it. Default: the whole load stayed.' }),
    pieces: t.int({ description: 'How many of its pieces on that load stayed. Default: all.' }),
  }),
});

mutation('planVersionDispatch', {
  description:
    'Records that an approved version has left. It closes the plan for good: runs are cancelled, and submissions withdrawn. For planners.',
  input: (t) => ({
    versionId: t.id({ required: true, description: 'The version.' }),
    shortfalls: t.field({ type: [ShortfallInput], description: 'Default: everything left.' }),
    comment: t.string({ description: 'For the plan’s timeline.' }),
  }),
  run: async ({ versionId, shortfalls, comment }, session) => ({
    version: await dispatchVersion(session, recordId('PlanVersion', versionId), {
      comment,
      shortfalls: shortfalls?.map(({ loadId, shipmentId, pieces }) => ({
        loadId: recordId('Load', loadId),
        shipmentId: recordId('Shipment', shipmentId),
        pieces,
      })),
    }),
  }),
  payload: { version: [PlanVersion, 'The version as it is now.'] },
});
