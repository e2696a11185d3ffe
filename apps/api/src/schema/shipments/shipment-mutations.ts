import {
  cancelShipments,
  createShipments,
  idempotently,
  loadPaperExample,
  recallRecord,
  updateShipment,
} from '@loadwright/planning';
import { builder, type InputFields, type OptionalInput } from '../../graphql/builder.ts';
import { recordId, recordIds } from '../../graphql/ids.ts';
import { mutation } from '../../graphql/mutation.ts';
import { idempotencyKey } from '../imports/idempotency-key.ts';
import { type KeptShipments, keepShipments, recallShipments } from '../imports/kept-shipments.ts';
import { Batch, Shipment, Vehicle } from '../nodes.ts';
import { described } from './descriptions.ts';

type OptionalFields = Record<
  'description' | 'customer' | 'destination' | 'group' | 'readyDate' | 'dueDate',
  OptionalInput<string>
> &
  Record<'loadingMetres' | 'pieces' | 'priority' | 'lengthM' | 'widthM' | 'heightM', OptionalInput<number>> &
  Record<'splittable' | 'mustLoad', OptionalInput<boolean>> &
  Record<'categories' | 'requires' | 'conflictsWithIds', OptionalInput<string[]>> &
  Record<'metadata', OptionalInput<unknown>>;

const optionalFields = (t: InputFields): OptionalFields => ({
  description: t.string({ description: described.description }),
  customer: t.string({ description: described.customer }),
  destination: t.string({ description: described.destination }),
  loadingMetres: t.float({ description: described.loadingMetres }),
  pieces: t.int({ description: described.pieces }),
  splittable: t.boolean({ description: described.splittable }),
  mustLoad: t.boolean({ description: described.mustLoad }),
  priority: t.int({ description: described.priority }),
  categories: t.stringList({ description: described.categories }),
  group: t.string({ description: described.group }),
  requires: t.stringList({ description: described.requires }),
  lengthM: t.float({ description: described.lengthM }),
  widthM: t.float({ description: described.widthM }),
  heightM: t.float({ description: described.heightM }),
  readyDate: t.field({ type: 'Date', description: described.readyDate }),
  dueDate: t.field({ type: 'Date', description: described.dueDate }),
  metadata: t.field({ type: 'JSON', description: described.metadata }),
  conflictsWithIds: t.idList({ description: 'Stored shipments that it never travels with.' }),
});

const ShipmentInput = builder.inputType('ShipmentInput', {
  description: 'A new line of cargo.',
  fields: (t) => ({
    reference: t.string({ required: true, description: described.reference }),
    weightKg: t.float({ required: true, description: described.weightKg }),
    volumeM3: t.float({ required: true, description: described.volumeM3 }),
    ...optionalFields(t),
    conflictsWithReferences: t.stringList({
      description: 'References, in the same batch, of shipments that it never travels with.',
    }),
  }),
});

mutation('shipmentsCreate', {
  description: 'Adds shipments, all or none. Each call is a batch of its own unless it names one. For planners.',
  input: (t) => ({
    teamId: t.id({ required: true, description: 'The team.' }),
    shipments: t.field({ type: [ShipmentInput], required: true, description: 'At least one.' }),
    batchId: t.id({ description: 'An existing batch to add them to.' }),
    batchName: t.string({ description: 'The name of the new batch. Default: its first reference.' }),
    idempotencyKey: idempotencyKey(t),
  }),
  run(input, session) {
    const teamId = recordId('Team', input.teamId);
    const batch = {
      batchName: input.batchName,
      batchId: recordId('Batch', input.batchId),
      shipments: input.shipments.map((line) => ({
        ...line,
        conflictsWithIds: recordIds('Shipment', line.conflictsWithIds),
      })),
    };
    return idempotently(
      session,
      { name: 'shipmentsCreate', subject: ['team', teamId], input },
      {
        first: (once) => once((asker) => createShipments(asker, teamId, batch), keepShipments),
        again: (kept: KeptShipments) => recallShipments(session, kept),
      },
    );
  },
  payload: { shipments: [[Shipment], 'The new shipments, in the order given.'], batch: [Batch, 'Their batch.'] },
});

mutation('shipmentUpdate', {
  description:
    'Changes a shipment: what is left out stays, and null clears. Versions keep it as it was, and go stale. For planners.',
  input: (t) => ({
    shipmentId: t.id({ required: true, description: 'The shipment.' }),
    reference: t.string({ description: described.reference }),
    weightKg: t.float({ description: described.weightKg }),
    volumeM3: t.float({ description: described.volumeM3 }),
    ...optionalFields(t),
  }),
  run: async ({ shipmentId, conflictsWithIds, ...changes }, session) => ({
    shipment: await updateShipment(session, recordId('Shipment', shipmentId), {
      ...changes,
      conflictsWithIds: recordIds('Shipment', conflictsWithIds),
    }),
  }),
  payload: { shipment: [Shipment, 'The shipment as it is now.'] },
});

mutation('shipmentsCancel', {
  description: 'Cancels shipments, all or none. Versions that load them go stale. For planners.',
  input: (t) => ({
    teamId: t.id({ required: true, description: 'The team.' }),
    shipmentIds: t.idList({ required: true, description: 'The shipments.' }),
  }),
  run: async ({ teamId, shipmentIds }, session) => ({
    shipments: await cancelShipments(session, recordId('Team', teamId), recordIds('Shipment', shipmentIds)),
  }),
  payload: { shipments: [[Shipment], 'The shipments as they are now.'] },
});

mutation('paperExampleLoad', {
  description: 'Adds the source paper’s 42 shipments and its 10 t container. For planners.',
  input: (t) => ({ teamId: t.id({ required: true, description: 'The team.' }), idempotencyKey: idempotencyKey(t) }),
  run(input, session) {
    const teamId = recordId('Team', input.teamId);
    return idempotently(
      session,
      { name: 'paperExampleLoad', subject: ['team', teamId], input },
      {
        first: (once) =>
          once(
            (asker) => loadPaperExample(asker, teamId),
            (made) => ({ ...keepShipments(made), vehicleId: made.vehicle.id }),
          ),
        again: async (kept: KeptShipments & { vehicleId: string }) => ({
          ...(await recallShipments(session, kept)),
          vehicle: await recallRecord(session, 'Vehicle', kept.vehicleId),
        }),
      },
    );
  },
  payload: {
    batch: [Batch, 'The new batch.'],
    shipments: [[Shipment], 'Its shipments.'],
    vehicle: [Vehicle, 'The container, which is added only once.'],
  },
});
