import {
  bulkCancelShipments,
  bulkReopenShipments,
  bulkUpdateShipments,
  type ShipmentFilter as Conditions,
} from '@loadwright/planning';
import type { InputFieldRef } from '@pothos/core';
import type { InputFields, OptionalInput, Types } from '../../graphql/builder.ts';
import { recordId, recordIds } from '../../graphql/ids.ts';
import { mutation } from '../../graphql/mutation.ts';
import { MOST, Outcome } from './bulk-outcome.ts';
import { described } from './descriptions.ts';
import { conditionsOf, ShipmentFilter } from './shipment-filter.ts';

interface Selection {
  shipmentIds?: string[] | null;
  filter?: Conditions | null;
}
type SelectionFields = {
  teamId: InputFieldRef<Types, string>;
  shipmentIds: OptionalInput<string[]>;
  filter: OptionalInput<Conditions>;
};

const selectionFields = (t: InputFields): SelectionFields => ({
  teamId: t.id({ required: true, description: 'The team.' }),
  shipmentIds: t.idList({ description: `Up to ${MOST} shipments. Give these or a filter.` }),
  filter: t.field({ type: ShipmentFilter, description: 'Every shipment that matches. An empty filter matches all.' }),
});

const selectionOf = ({ shipmentIds, filter }: Selection): Selection => ({
  shipmentIds: recordIds('Shipment', shipmentIds),
  filter: filter && conditionsOf(filter),
});

mutation('shipmentsBulkUpdate', {
  description:
    'Gives many shipments the same values: what is left out stays, and null clears. It passes over those that are cancelled or dispatched. For planners.',
  input: (t) => ({
    ...selectionFields(t),
    customer: t.string({ description: described.customer }),
    destination: t.string({ description: described.destination }),
    group: t.string({ description: described.group }),
    readyDate: t.field({ type: 'Date', description: described.readyDate }),
    dueDate: t.field({ type: 'Date', description: described.dueDate }),
    priority: t.int({ description: described.priority }),
    mustLoad: t.boolean({ description: described.mustLoad }),
    splittable: t.boolean({ description: described.splittable }),
    addCategories: t.stringList({ description: 'Categories to add to those that each has.' }),
    removeCategories: t.stringList({ description: 'Categories to take off, before any are added.' }),
    addRequires: t.stringList({ description: 'Required features to add to those that each has.' }),
    removeRequires: t.stringList({ description: 'Required features to take off, before any are added.' }),
  }),
  run: async (input, session) => ({
    outcome: await bulkUpdateShipments(session, recordId('Team', input.teamId), { ...input, ...selectionOf(input) }),
  }),
  payload: { outcome: [Outcome, 'How many changed.'] },
});

mutation('shipmentsBulkCancel', {
  description:
    'Cancels many shipments, and passes over those that are dispatched. Versions that load them go stale. For planners.',
  input: selectionFields,
  run: async (input, session) => ({
    outcome: await bulkCancelShipments(session, recordId('Team', input.teamId), selectionOf(input)),
  }),
  payload: { outcome: [Outcome, 'How many changed.'] },
});

mutation('shipmentsBulkReopen', {
  description: 'Undoes the cancellation of shipments, and passes over all others. For planners.',
  input: selectionFields,
  run: async (input, session) => ({
    outcome: await bulkReopenShipments(session, recordId('Team', input.teamId), selectionOf(input)),
  }),
  payload: { outcome: [Outcome, 'How many changed.'] },
});
