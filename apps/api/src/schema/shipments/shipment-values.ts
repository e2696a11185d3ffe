import { type ShipmentValue, shipmentValues } from '@loadwright/planning';
import { builder } from '../../graphql/builder.ts';
import { pageArguments } from '../../graphql/connection.ts';
import { Team } from '../nodes.ts';
import { conditionsOf, ShipmentFilter } from './shipment-filter.ts';

const Field = builder.enumType('ShipmentValueField', {
  description: 'A field whose values shipments share.',
  values: {
    CUSTOMER: { value: 'customer', description: 'Whom they are for.' },
    DESTINATION: { value: 'destination', description: 'Where they go.' },
    GROUP: { value: 'group', description: 'What they travel with.' },
    CATEGORY: { value: 'category', description: 'Each of their categories.' },
  } as const,
});

const Value = builder.objectRef<ShipmentValue>('ShipmentValue').implement({
  description: 'A value that shipments have.',
  fields: (t) => ({
    value: t.exposeString('value', { description: 'As it is written on them.' }),
    shipmentCount: t.exposeInt('shipmentCount', { description: 'How many have it.' }),
  }),
});

builder.objectField(Team, 'shipmentValues', (t) =>
  t.field({
    type: [Value],
    description: 'The different values of one field of its shipments, the most used first: what to filter by.',
    args: {
      field: t.arg({ type: Field, required: true, description: 'Which field.' }),
      filter: t.arg({ type: ShipmentFilter, description: 'Default: all shipments.' }),
      first: pageArguments(t.arg).first,
      amongLatest: t.arg.int({
        description: 'Looks only at this many of the newest, which is quick. Default: at all.',
      }),
    },
    resolve: (team, { field, filter, ...extent }, { session }) =>
      shipmentValues(session, team, field, conditionsOf(filter), extent),
  }),
);
