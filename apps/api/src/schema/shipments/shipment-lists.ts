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
import { nodeId } from '../../graphql/ids.ts';
import { Plan, Shipment, Team } from '../nodes.ts';
import { MOST } from './bulk-outcome.ts';
import { conditionsOf, ShipmentFilter } from './shipment-filter.ts';

const SORT_KEYS = {
  CREATED: 'id',
  REFERENCE: 'reference',
  WEIGHT: 'weightKg',
  VOLUME: 'volumeM3',
  PIECES: 'pieces',
  PRIORITY: 'priority',
  CUSTOMER: 'customer',
  DESTINATION: 'destination',
  READY_DATE: 'readyDate',
  DUE_DATE: 'dueDate',
} as const;

const ShipmentSortKey = describedEnum('ShipmentSortKey', 'What a list of shipments is sorted by.', {
  CREATED: 'The order that they came in.',
  REFERENCE: 'Their references, as text.',
  WEIGHT: 'Their total weight.',
  VOLUME: 'Their total volume.',
  PIECES: 'Their pieces.',
  PRIORITY: 'Their priority.',
  CUSTOMER: 'Their customers, in any case. None comes after every name.',
  DESTINATION: 'Their destinations, in any case. None comes after every name.',
  READY_DATE: 'When they are ready. No date comes before every date.',
  DUE_DATE: 'When they are due. No date comes after every date.',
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

builder.objectField(ShipmentConnection, 'ids', (t) =>
  t.idList({
    description: `Of the shipments on all pages, oldest first, up to ${MOST}.`,
    resolve: async (page) => (await page.ids()).map((id) => nodeId('Shipment', id)),
  }),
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
      const conditions = conditionsOf(filter);
      return listShipments(session, scopeOf(parent), conditions, [SORT_KEYS[sortBy], directionOf(direction)], page);
    },
  });
}

builder.objectField(Team, 'shipments', (t) => shipmentList(t, 'The team’s shipments.', ({ id }) => ({ teamId: id })));

builder.objectField(Plan, 'shipments', (t) =>
  shipmentList(t, 'The chosen shipments. A run takes the pieces that no other plan has.', ({ id }) => ({ planId: id })),
);
