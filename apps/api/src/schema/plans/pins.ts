import { updatePlanPins } from '@loadwright/planning';
import { builder, type InputFields, type OptionalInput } from '../../graphql/builder.ts';
import { recordId, recordIds } from '../../graphql/ids.ts';
import { mutation } from '../../graphql/mutation.ts';
import { Plan } from '../nodes.ts';
import { described } from './plan.ts';

interface NewPin {
  shipmentId: string;
  vehicleId: string;
  unit?: number | null;
  pieces?: number | null;
}

interface PinChanges {
  add?: NewPin[] | null;
  unpinShipmentIds?: string[] | null;
}

const PlanPinInput = builder.inputType('PlanPinInput', {
  description: 'A shipment that every run of the plan puts on a given unit.',
  fields: (t) => ({
    shipmentId: t.id({ required: true, description: 'One of the plan’s shipments.' }),
    vehicleId: t.id({ required: true, description: 'One of the plan’s vehicles.' }),
    unit: t.int({ defaultValue: 1, description: described.unit }),
    pieces: t.int({ description: described.pieces }),
  }),
});

export function pinChangeFields(t: InputFields): {
  add: OptionalInput<NewPin[]>;
  unpinShipmentIds: OptionalInput<string[]>;
} {
  return {
    add: t.field({
      type: [PlanPinInput],
      description: 'A pin of all pieces moves its shipment. Pins of some stand side by side, one a unit.',
    }),
    unpinShipmentIds: t.idList({ description: 'Their pins go, before any are added.' }),
  };
}

export function pinChangesOf({ add, unpinShipmentIds }: PinChanges): PinChanges {
  return {
    unpinShipmentIds: recordIds('Shipment', unpinShipmentIds),
    add: add?.map(({ shipmentId, vehicleId, ...place }) => ({
      ...place,
      shipmentId: recordId('Shipment', shipmentId),
      vehicleId: recordId('Vehicle', vehicleId),
    })),
  };
}

mutation('planPinsUpdate', {
  description: 'Pins and unpins shipments, for every later run. For planners.',
  input: (t) => ({ planId: t.id({ required: true, description: 'The plan.' }), ...pinChangeFields(t) }),
  run: async ({ planId, ...changes }, session) => ({
    plan: await updatePlanPins(session, recordId('Plan', planId), pinChangesOf(changes)),
  }),
  payload: { plan: [Plan, 'The plan as it is now.'] },
});
