import { type LeftLine, type LoadLine, leftLinesOf, linesOf, loadsOf } from '@loadwright/planning';
import type { Limit, Reason } from '@loadwright/solver/browser';
import type { FieldMap } from '@pothos/core';
import { builder, describedEnum, type FieldsOf } from '../../graphql/builder.ts';
import { optionalQuantity, quantity } from '../../graphql/fields.ts';
import { Load, PlanVersion, Shipment, Vehicle } from '../nodes.ts';
import { fillFields } from './fill-fields.ts';

export type Line = Omit<LoadLine, 'loadId' | 'teamId'>;

const LoadLimit = builder.enumType('LoadLimit', {
  description: 'Something that a vehicle can run out of.',
  values: {
    WEIGHT: { value: 'weight', description: 'Payload.' },
    VOLUME: { value: 'volume', description: 'Space.' },
    LOADING_METRES: { value: 'loadingMetres', description: 'Floor length.' },
    DESTINATIONS: { value: 'destinations', description: 'Stops.' },
  } as const,
});

export const REASONS: Record<Reason, string> = {
  TOO_HEAVY: 'No vehicle takes its weight.',
  TOO_BULKY: 'No vehicle takes its volume.',
  TOO_LONG: 'No vehicle takes its size or its floor length.',
  NO_FEATURE: 'No vehicle has what it requires.',
  CONFLICT: 'Where there is room, there is something that it may not travel with.',
  GROUP: 'Its group has no place together.',
  MINIMUM_LOAD: 'It would not bring an empty vehicle to its minimum load.',
  DESTINATIONS: 'Where there is room, the vehicle has all the destinations that it may.',
  NO_ROOM: 'The vehicles are too full.',
  NOT_PLACED: 'Nothing stands in its way: it was left out by hand, or the search was cut short.',
};
const UnloadedReason = describedEnum('UnloadedReason', 'Why pieces are left behind.', REASONS);

export function lineFields(t: FieldsOf<Line>): FieldMap {
  return {
    shipment: t.field({
      type: Shipment,
      description: 'The shipment as it is now. The other fields are as they were.',
      resolve: ({ shipmentId }, _, context) => context.get('Shipment', shipmentId),
    }),
    reference: t.exposeString('reference', { description: 'The shipment’s reference.' }),
    description: t.exposeString('description', { nullable: true, description: 'What it is.' }),
    customer: t.exposeString('customer', { nullable: true, description: 'Whom it is for.' }),
    destination: t.exposeString('destination', { nullable: true, description: 'Where it goes.' }),
    pieces: t.exposeInt('pieces', { description: 'How many of its pieces this is about.' }),
    weightKg: quantity(t, 'weightKg', 'Of those pieces.'),
    volumeM3: quantity(t, 'volumeM3', 'Of those pieces.'),
    loadingMetres: quantity(t, 'loadingMetres', 'Of those pieces.'),
  };
}

const LoadLineType = builder.objectRef<Line>('LoadLine').implement({
  description: 'The pieces of one shipment on one load.',
  fields: lineFields,
});

const UnloadedLine = builder.objectRef<LeftLine>('UnloadedLine').implement({
  description: 'The pieces of one shipment that a version leaves behind.',
  fields: (t) => ({
    ...lineFields(t as FieldsOf<unknown> as FieldsOf<Line>),
    reason: t.field({
      type: UnloadedReason,
      description: 'Why, as a code.',
      resolve: ({ reason }) => reason as Reason,
    }),
    message: t.exposeString('message', { description: 'Why, as a sentence.' }),
  }),
});

builder.objectFields(Load, (t) => ({
  vehicle: t.field({
    type: Vehicle,
    description: 'The vehicle as it is now.',
    resolve: ({ vehicleId }, _, context) => context.get('Vehicle', vehicleId),
  }),
  vehicleName: t.exposeString('vehicleName', { description: 'What the vehicle was called.' }),
  unit: t.exposeInt('unit', { description: 'Which unit of it, numbered from 1 within the plan.' }),
  ...fillFields(t, 'this unit'),
  usableWeightKg: quantity(t, 'usableWeightKg', 'The part of the rated payload that may be used.'),
  usableVolumeM3: quantity(t, 'usableVolumeM3', 'The part of the rated volume that may be used.'),
  loadingMetres: quantity(t, 'loadingMetres', 'The floor length taken.'),
  maxLoadingMetres: optionalQuantity(t, 'maxLoadingMetres', 'The floor length offered. Null is no limit.'),
  cost: optionalQuantity(t, 'cost', 'Of using this unit.'),
  bindingLimit: t.field({
    type: LoadLimit,
    description: 'The limit that it comes closest to.',
    resolve: ({ bindingLimit }) => bindingLimit as Limit,
  }),
  lines: t.field({
    type: [LoadLineType],
    description: 'What it carries, in the order that the shipments came in.',
    resolve: ({ id }, _, context) => context.many(linesOf, 'loadId', id),
  }),
}));

builder.objectFields(PlanVersion, (t) => ({
  loads: t.field({
    type: [Load],
    description: 'The units in use, by vehicle and number.',
    resolve: ({ id }, _, context) => context.many(loadsOf, 'versionId', id),
  }),
  unloaded: t.field({
    type: [UnloadedLine],
    description: 'Every piece that is left behind, with the reason. They stay open for the next plan.',
    resolve: ({ id }, _, context) => context.many(leftLinesOf, 'versionId', id),
  }),
}));
