import type { ShipmentFilter as Conditions } from '@loadwright/planning';
import { builder } from '../../graphql/builder.ts';
import { recordId } from '../../graphql/ids.ts';
import { ShipmentState } from './shipment.ts';

export const ShipmentFilter = builder.inputType('ShipmentFilter', {
  description: 'Shipments must meet every condition that is given.',
  fields: (t) => ({
    search: t.string({ description: 'Text in the reference, description, customer, destination or group.' }),
    states: t.field({ type: [ShipmentState], description: 'In one of these states.' }),
    batchId: t.id({ description: 'Of this batch.' }),
    customer: t.string({ description: 'For this customer: the whole name, in any case.' }),
    destination: t.string({ description: 'To this destination: the whole name, in any case.' }),
    group: t.string({ description: 'Of exactly this group.' }),
    category: t.string({ description: 'With exactly this among its categories.' }),
    mustLoad: t.boolean({ description: 'Those that must be loaded, or those that need not.' }),
    readyFrom: t.field({ type: 'Date', description: 'With a ready date on or after this.' }),
    readyBy: t.field({ type: 'Date', description: 'Ready on this date, or without a ready date.' }),
    dueFrom: t.field({ type: 'Date', description: 'With a due date on or after this.' }),
    dueBy: t.field({ type: 'Date', description: 'With a due date on or before this.' }),
  }),
});

export const conditionsOf = (filter: Conditions | null | undefined): Conditions => ({
  ...filter,
  batchId: recordId('Batch', filter?.batchId),
});
