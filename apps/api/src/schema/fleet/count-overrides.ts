import {
  clearCountOverrides,
  countOverridesOf,
  fromDay,
  setCountOverrides,
  type VehicleCountOverride,
} from '@loadwright/planning';
import type { InputFieldRef } from '@pothos/core';
import { builder, type InputFields, type OptionalInput, type Types } from '../../graphql/builder.ts';
import { recordId } from '../../graphql/ids.ts';
import { mutation } from '../../graphql/mutation.ts';
import { Vehicle } from '../nodes.ts';

const COUNT = 'Departures on that day. Null is as many as needed.';

const Override = builder.objectRef<VehicleCountOverride>('VehicleCountOverride').implement({
  description: 'The departures that a vehicle offers on one date, in place of its usual count.',
  fields: (t) => ({
    date: t.expose('date', { type: 'Date', description: 'The day.' }),
    count: t.exposeInt('count', { nullable: true, description: COUNT }),
  }),
});

builder.objectField(Vehicle, 'countOverrides', (t) =>
  t.field({
    type: [Override],
    description: 'The days on which it offers another number of departures than `count`, by date.',
    args: { from: t.arg({ type: 'Date', description: 'Leave out the days before this.' }) },
    resolve: async ({ id }, { from }, context) =>
      (await context.many(countOverridesOf, 'vehicleId', id)).filter(fromDay(from)),
  }),
);

type PeriodFields = Record<'vehicleId' | 'from', InputFieldRef<Types, string>> & { to: OptionalInput<string> };

const periodFields = (t: InputFields): PeriodFields => ({
  vehicleId: t.id({ required: true, description: 'The vehicle.' }),
  from: t.field({ type: 'Date', required: true, description: 'The first day.' }),
  to: t.field({ type: 'Date', description: 'The last day, within a year of the first. Default: the first.' }),
});

mutation('vehicleCountOverridesSet', {
  description:
    'Sets a vehicle’s departures on each day of a period, never to fewer than approved plans use. For planners.',
  input: (t) => ({ ...periodFields(t), count: t.int({ description: COUNT }) }),
  run: async (input, session) => ({
    vehicle: await setCountOverrides(session, recordId('Vehicle', input.vehicleId), input),
  }),
  payload: { vehicle: [Vehicle, 'The vehicle.'] },
});

mutation('vehicleCountOverridesClear', {
  description:
    'Gives the days of a period the vehicle’s usual count again, unless approved plans use more. For planners.',
  input: periodFields,
  run: async (input, session) => ({
    vehicle: await clearCountOverrides(session, recordId('Vehicle', input.vehicleId), input),
  }),
  payload: { vehicle: [Vehicle, 'The vehicle.'] },
});
