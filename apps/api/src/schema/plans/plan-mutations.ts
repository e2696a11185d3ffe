import { createPlan, updatePlan } from '@loadwright/planning';
import { builder } from '../../graphql/builder.ts';
import { recordId, recordIds } from '../../graphql/ids.ts';
import { mutation } from '../../graphql/mutation.ts';
import { Plan } from '../nodes.ts';
import { described } from './plan.ts';

const PlanVehicleInput = builder.inputType('PlanVehicleInput', {
  description: 'A vehicle that a plan may use.',
  fields: (t) => ({
    vehicleId: t.id({ required: true, description: 'The vehicle.' }),
    count: t.int({ description: described.count }),
  }),
});

function withVehicleId<Entry extends { vehicleId: string }>(entry: Entry): Entry {
  return { ...entry, vehicleId: recordId('Vehicle', entry.vehicleId) };
}

mutation('planCreate', {
  description: 'Begins a plan. Plans may share shipments and vehicles until one is approved. For planners.',
  input: (t) => ({
    teamId: t.id({ required: true, description: 'The team.' }),
    name: t.string({ required: true, description: described.name }),
    departureDate: t.field({ type: 'Date', required: true, description: described.departureDate }),
    dueFirst: t.boolean({ description: `${described.dueFirst} Default: true.` }),
    shipmentIds: t.idList({ description: 'Default: the open shipments that are ready by that date.' }),
    vehicles: t.field({ type: [PlanVehicleInput], description: 'Default: the whole fleet.' }),
  }),
  run: async ({ teamId, shipmentIds, vehicles, ...fields }, session) => ({
    plan: await createPlan(session, recordId('Team', teamId), {
      ...fields,
      shipmentIds: recordIds('Shipment', shipmentIds),
      vehicles: vehicles?.map(withVehicleId),
    }),
  }),
  payload: { plan: [Plan, 'The new plan.'] },
});

mutation('planUpdate', {
  description: 'Changes what the next run solves; what is left out stays, and so do the versions. For planners.',
  input: (t) => ({
    planId: t.id({ required: true, description: 'The plan.' }),
    name: t.string({ description: described.name }),
    departureDate: t.field({ type: 'Date', description: 'It cannot change while a version is submitted or approved.' }),
    dueFirst: t.boolean({ description: described.dueFirst }),
    shipmentIds: t.idList({ description: 'Replaces its shipments.' }),
    addShipmentIds: t.idList({ description: 'Adds these shipments.' }),
    addReadyShipments: t.boolean({ description: 'Adds the open shipments that are ready by its date.' }),
    removeShipmentIds: t.idList({ description: 'Takes these shipments out, with their pins, after any are added.' }),
    vehicles: t.field({ type: [PlanVehicleInput], description: 'Replaces its vehicles.' }),
  }),
  run: async ({ planId, vehicles, ...changes }, session) => ({
    plan: await updatePlan(session, recordId('Plan', planId), {
      ...changes,
      shipmentIds: recordIds('Shipment', changes.shipmentIds),
      addShipmentIds: recordIds('Shipment', changes.addShipmentIds),
      removeShipmentIds: recordIds('Shipment', changes.removeShipmentIds),
      vehicles: vehicles?.map(withVehicleId),
    }),
  }),
  payload: { plan: [Plan, 'The plan as it is now.'] },
});
