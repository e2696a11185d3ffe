import {
  listShipments,
  type Records,
  type ShipmentPage,
  type ShipmentScope,
  type ShipmentTotals,
} from '@loadwright/planning';
import type { FieldRef } from '@pothos/core';
import { builder, describedEnum, type FieldsOf, type Types } from '../../graphql/builder.ts';
import { connectionOf, directionOf, pageArguments, SortDirection } from '../../graphql/connection.ts';
import { recordId } from '../../graphql/ids.ts';
import { Plan, Shipment, Team } from '../nodes.ts';
import { ShipmentState } from './shipment.ts';

const SORT_KEYS = { CREATED: 'id', REFERENCE: 'reference', WEIGHT: 'weightKg', VOLUME: 'volumeM3' } as const;

const ShipmentSortKey = describedEnum('ShipmentSortKey', 'What a list of shipments is sorted by.', {
  CREATED: 'The order that they came in.',
  REFERENCE: 'Their references, as text.',
  WEIGHT: 'Their total weight.',
  VOLUME: 'Their total volume.',
});

const ShipmentFilter = builder.inputType('ShipmentFilter', {
  description: 'Shipments must meet every condition that is given.',
  fields: (t) => ({
    search: t.string({ description: 'Text in the reference, description, customer, destination or group.' }),
    states: t.field({ type: [ShipmentState], description: 'In one of these states.' }),
    batchId: t.id({ description: 'Of this batch.' }),
    readyBy: t.field({ type: 'Date', description: 'Ready on this date, or without a ready date.' }),
  }),
});

const Totals = builder.objectRef<ShipmentTotals>('ShipmentTotals').implement({
  description: 'Sums over whole lines.',
  fields: (t) => ({
    weightKg: t.exposeFloat('weightKg', { description: 'Their weight.' }),
    volumeM3: t.exposeFloat('volumeM3', { description: 'Their volume.' }),
    loadingMetres: t.exposeFloat('loadingMetres', { description: 'Their floor length.' }),
  }),
});

const ShipmentConnection = connectionOf<Records['Shipment'], ShipmentPage>(Shipment);

builder.objectField(ShipmentConnection, 'totals', (t) =>
  t.field({ type: Totals, description: 'Of the shipments on all pages.', resolve: (page) => page.totals() }),
);

function shipmentList<Parent>(
  t: FieldsOf<Parent>,
  description: string,
  scopeOf: (parent: Parent) => ShipmentScope,
): FieldRef<Types> {
  return t.field({
    type: ShipmentConnection,
    description,
    args: {
      ...pageArguments(t.arg),
      filter: t.arg({ type: ShipmentFilter, description: 'Default: all.' }),
      sortBy: t.arg({
        type: ShipmentSortKey,
        required: true,
        defaultValue: 'CREATED',
        description: 'What to sort by.',
      }),
      direction: t.arg({ type: SortDirection, required: true, defaultValue: 'ASC', description: 'Which way.' }),
    },
    resolve(parent, { filter, sortBy, direction, ...page }, { session }) {
      const conditions = { ...filter, batchId: recordId('Batch', filter?.batchId) };
      return listShipments(session, scopeOf(parent), conditions, [SORT_KEYS[sortBy], directionOf(direction)], page);
    },
  });
}

builder.objectField(Team, 'shipments', (t) => shipmentList(t, 'The team’s shipments.', ({ id }) => ({ teamId: id })));

builder.objectField(Plan, 'shipments', (t) =>
  shipmentList(t, 'The chosen shipments. A run takes the pieces that no other plan has.', ({ id }) => ({ planId: id })),
);
