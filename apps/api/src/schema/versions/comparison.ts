import {
  type ComparedVehicle,
  type Comparison,
  compareVersions,
  type InputDifference,
  MOST_COMPARED,
  type ShipmentMove,
} from '@loadwright/planning';
import { builder, describedEnum } from '../../graphql/builder.ts';
import { recordIds } from '../../graphql/ids.ts';
import { Load, PlanVersion, Shipment } from '../nodes.ts';

const MoveKind = describedEnum('ShipmentMoveKind', 'What happens to pieces between two versions.', {
  MOVED: 'They are on another vehicle.',
  CAME_IN: 'The first version does not load them.',
  DROPPED_OUT: 'Only the first version loads them.',
});

const Move = builder.objectRef<ShipmentMove>('ShipmentMove').implement({
  description: 'Pieces of a shipment that a version has elsewhere than the first version of the comparison.',
  fields: (t) => ({
    kind: t.field({
      type: MoveKind,
      description: 'What happens to them.',
      resolve: ({ from, to }) => (from && to ? 'MOVED' : to ? 'CAME_IN' : 'DROPPED_OUT'),
    }),
    version: t.expose('version', { type: PlanVersion, description: 'The version that differs from the first.' }),
    shipment: t.field({
      type: Shipment,
      description: 'The shipment as it is now.',
      resolve: ({ shipmentId }, _, context) => context.get('Shipment', shipmentId),
    }),
    reference: t.exposeString('reference', { description: 'Its reference in the versions.' }),
    pieces: t.exposeInt('pieces', { description: 'How many of its pieces.' }),
    from: t.expose('from', { type: Load, nullable: true, description: 'Their load in the first version.' }),
    to: t.expose('to', { type: Load, nullable: true, description: 'Their load in this version.' }),
  }),
});

const Vehicle = builder.objectRef<ComparedVehicle>('ComparedVehicle').implement({
  description: 'One vehicle across the versions. Equal vehicles are matched by their contents, whatever their numbers.',
  fields: (t) => ({
    loads: t.field({
      type: [Load],
      nullable: { list: false, items: true },
      description: 'Its load in each version. Null where it is not used.',
      resolve: ({ loads }) => loads,
    }),
    changed: t.exposeBoolean('changed', { description: 'Whether its contents differ between the versions.' }),
  }),
});

const DifferenceKind = describedEnum('InputDifferenceKind', 'What differed between the inputs of versions.', {
  SETTING: 'A setting of the plan, the team or the run.',
  VEHICLE: 'A vehicle.',
  SHIPMENT: 'A shipment.',
});

const Difference = builder.objectRef<InputDifference>('InputDifference').implement({
  description: 'One input or setting that was not the same for all versions.',
  fields: (t) => ({
    kind: t.expose('kind', { type: DifferenceKind, description: 'What it belongs to.' }),
    subject: t.exposeString('subject', {
      nullable: true,
      description: 'The vehicle’s name or the shipment’s reference.',
    }),
    field: t.exposeString('field', {
      description: 'Its key in a problem file or in `runStart`, or `included` for being in the plan at all.',
    }),
    label: t.exposeString('label', { description: 'That field in a planner’s words.' }),
    values: t.field({
      type: ['JSON'],
      nullable: { list: false, items: true },
      description: 'Its value for each version. Null where it has none.',
      resolve: ({ values }) => values,
    }),
  }),
});

const ComparisonType = builder.objectRef<Comparison>('Comparison').implement({
  description: 'Versions side by side, each against the first.',
  fields: (t) => ({
    versions: t.expose('versions', { type: [PlanVersion], description: 'In the order asked for.' }),
    vehicles: t.expose('vehicles', { type: [Vehicle], description: 'Those of the first version come first.' }),
    moves: t.expose('moves', {
      type: [Move],
      description: 'By version, then in the order that the shipments came in.',
    }),
    inputDifferences: t.field({
      type: [Difference],
      description: 'Settings, then vehicles, then shipments.',
      resolve: (comparison) => comparison.inputDifferences(),
    }),
  }),
});

builder.queryField('comparison', (t) =>
  t.field({
    type: ComparisonType,
    nullable: true,
    description: 'Compares versions of one team. Null when the caller may not read one of them.',
    args: { versionIds: t.arg.idList({ required: true, description: `From 2 to ${MOST_COMPARED}.` }) },
    async resolve(_, { versionIds }, context) {
      const comparison = await compareVersions(context.session, recordIds('PlanVersion', versionIds));
      context.know('PlanVersion', comparison?.versions ?? []);
      return comparison;
    },
  }),
);
