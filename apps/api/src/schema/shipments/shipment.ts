import { conflictIdsOf, listBatches, type Session } from '@loadwright/planning';
import { builder, describedEnum } from '../../graphql/builder.ts';
import { connectionOf, pageArguments } from '../../graphql/connection.ts';
import { createdAt, optionalQuantity, quantity } from '../../graphql/fields.ts';
import { Batch, Shipment, Team, teamField } from '../nodes.ts';
import { described } from './descriptions.ts';

export const ShipmentState = describedEnum('ShipmentState', 'Where a shipment stands.', {
  OPEN: 'Some or all of its pieces wait for a plan.',
  ALLOCATED: 'Every piece is in an approved version.',
  DISPATCHED: 'Every piece has left.',
  CANCELLED: 'No run loads it.',
});

async function conflictRows(session: Session, ids: string[]): Promise<{ id: string; otherId: string }[]> {
  const conflicts = await conflictIdsOf(session, ids);
  return [...conflicts].flatMap(([id, others]) => others.map((otherId) => ({ id, otherId })));
}

builder.objectFields(Shipment, (t) => ({
  reference: t.exposeString('reference', { description: described.reference }),
  description: t.exposeString('description', { nullable: true, description: described.description }),
  customer: t.exposeString('customer', { nullable: true, description: described.customer }),
  destination: t.exposeString('destination', { nullable: true, description: described.destination }),
  weightKg: quantity(t, 'weightKg', described.weightKg),
  volumeM3: quantity(t, 'volumeM3', described.volumeM3),
  loadingMetres: quantity(t, 'loadingMetres', described.loadingMetres),
  pieces: t.exposeInt('pieces', { description: described.pieces }),
  splittable: t.exposeBoolean('splittable', { description: described.splittable }),
  mustLoad: t.exposeBoolean('mustLoad', { description: described.mustLoad }),
  priority: t.exposeInt('priority', { description: described.priority }),
  categories: t.exposeStringList('categories', { description: described.categories }),
  group: t.exposeString('group', { nullable: true, description: described.group }),
  requires: t.exposeStringList('requires', { description: described.requires }),
  lengthM: optionalQuantity(t, 'lengthM', described.lengthM),
  widthM: optionalQuantity(t, 'widthM', described.widthM),
  heightM: optionalQuantity(t, 'heightM', described.heightM),
  readyDate: t.expose('readyDate', { type: 'Date', nullable: true, description: described.readyDate }),
  dueDate: t.expose('dueDate', { type: 'Date', nullable: true, description: described.dueDate }),
  metadata: t.expose('metadata', { type: 'JSON', nullable: true, description: described.metadata }),
  conflictsWith: t.field({
    type: [Shipment],
    description: 'Those that it never travels with, whichever side named it.',
    async resolve({ id }, _, context) {
      const conflicts = await context.many(conflictRows, 'id', id);
      return Promise.all(conflicts.map(({ otherId }) => context.get('Shipment', otherId)));
    },
  }),
  state: t.expose('state', { type: ShipmentState, description: 'Where it stands.' }),
  allocatedPieces: t.exposeInt('allocatedPieces', { description: 'Its pieces in approved or dispatched versions.' }),
  batch: t.field({
    type: Batch,
    description: 'What it came in with.',
    resolve: ({ batchId }, _, context) => context.get('Batch', batchId),
  }),
  team: teamField(t),
  createdAt: createdAt(t),
}));

builder.objectFields(Batch, (t) => ({
  name: t.exposeString('name', { description: 'The name of the file or order.' }),
  createdAt: createdAt(t),
}));

const BatchConnection = connectionOf(Batch);

builder.objectField(Team, 'batches', (t) =>
  t.field({
    type: BatchConnection,
    description: 'Newest first.',
    args: { ...pageArguments(t.arg), search: t.arg.string({ description: 'Text in the name, in any case.' }) },
    resolve: (team, { search, ...page }, { session }) => listBatches(session, team, page, search),
  }),
);
