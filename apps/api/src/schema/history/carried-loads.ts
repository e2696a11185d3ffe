import type { CarriedLoad, CarriedLoadSortKey } from '@loadwright/planning';
import type { FieldMap } from '@pothos/core';
import { builder, describedEnum, type FieldsOf } from '../../graphql/builder.ts';
import { connectionOf } from '../../graphql/connection.ts';
import { Load, namedUser, Plan, PlanVersion, User } from '../nodes.ts';
import { figureFields } from './figure-fields.ts';

type Departure = Pick<CarriedLoad, 'planId' | 'versionId' | 'departureDate'>;

/** Where an entry of the history comes from. */
export function departureFields<Parent extends Departure>(parent: FieldsOf<Parent>): FieldMap {
  const t = parent as FieldsOf<unknown> as FieldsOf<Departure>;
  return {
    departureDate: t.expose('departureDate', { type: 'Date', description: 'Of its plan.' }),
    plan: t.field({
      type: Plan,
      description: 'Its plan.',
      resolve: ({ planId }, _, context) => context.get('Plan', planId),
    }),
    version: t.field({
      type: PlanVersion,
      description: 'The approved or dispatched version.',
      resolve: ({ versionId }, _, context) => context.get('PlanVersion', versionId),
    }),
  };
}

const CarriedLoadType = builder.objectRef<CarriedLoad>('CarriedLoad').implement({
  description:
    'A load as the history counts it: less what did not leave. Under a filter on a destination or a customer, its cargo, capacity and cost are that share; its utilisation is always that of the whole load.',
  fields: (t) => ({
    ...departureFields(t),
    ...figureFields(t),
    load: t.field({
      type: Load,
      description: 'The whole load as it was approved, with its vehicle and lines.',
      resolve: ({ loadId }, _, context) => context.get('Load', loadId),
    }),
    planner: t.field({
      type: User,
      description: 'The author of its version.',
      resolve: ({ plannerId }, _, context) => namedUser(context, plannerId),
    }),
    destinations: t.exposeStringList('destinations', { description: 'Everywhere that the whole load went.' }),
  }),
});

export const CarriedLoadConnection = connectionOf(CarriedLoadType);

export const CarriedLoadSort = describedEnum<CarriedLoadSortKey>('CarriedLoadSortKey', 'What to sort loads by.', {
  DEPARTURE_DATE: 'The day that they left.',
  FILL: 'The highest of their weight, volume and floor utilisation. Ascending, this is the emptiest first.',
  WEIGHT_UTILISATION: 'How full they were by weight.',
  VOLUME_UTILISATION: 'How full they were by volume.',
});
