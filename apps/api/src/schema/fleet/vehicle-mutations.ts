import { archiveVehicle, createVehicle, updateVehicle } from '@loadwright/planning';
import type { InputFields, OptionalInput } from '../../graphql/builder.ts';
import { recordId } from '../../graphql/ids.ts';
import { mutation } from '../../graphql/mutation.ts';
import { Vehicle } from '../nodes.ts';
import { described } from './descriptions.ts';

const QUANTITIES = [
  'maxLoadingMetres',
  'cost',
  'weightFactor',
  'volumeFactor',
  'minWeightKg',
  'minVolumeM3',
  'lengthM',
  'widthM',
  'heightM',
] as const;

type Quantities = Record<(typeof QUANTITIES)[number], OptionalInput<number>>;
type OptionalFields = Quantities & {
  features: OptionalInput<string[]>;
  maxDestinations: OptionalInput<number>;
  metadata: OptionalInput<unknown>;
};

const optionalFields = (t: InputFields): OptionalFields => ({
  ...(Object.fromEntries(QUANTITIES.map((key) => [key, t.float({ description: described[key] })])) as Quantities),
  features: t.stringList({ description: described.features }),
  maxDestinations: t.int({ description: described.maxDestinations }),
  metadata: t.field({ type: 'JSON', description: described.metadata }),
});

mutation('vehicleCreate', {
  description: 'Adds a kind of vehicle to the fleet. For planners.',
  input: (t) => ({
    teamId: t.id({ required: true, description: 'The team.' }),
    name: t.string({ required: true, description: described.name }),
    maxWeightKg: t.float({ required: true, description: described.maxWeightKg }),
    maxVolumeM3: t.float({ required: true, description: described.maxVolumeM3 }),
    count: t.int({ defaultValue: 1, description: described.count }),
    ...optionalFields(t),
  }),
  run: async (input, session) => ({ vehicle: await createVehicle(session, recordId('Team', input.teamId), input) }),
  payload: { vehicle: [Vehicle, 'The new vehicle.'] },
});

mutation('vehicleUpdate', {
  description:
    'Changes a vehicle: what is left out stays, and null clears. Versions keep it as it was, and go stale. For planners.',
  input: (t) => ({
    vehicleId: t.id({ required: true, description: 'The vehicle.' }),
    name: t.string({ description: described.name }),
    maxWeightKg: t.float({ description: described.maxWeightKg }),
    maxVolumeM3: t.float({ description: described.maxVolumeM3 }),
    count: t.int({ description: described.count }),
    ...optionalFields(t),
  }),
  run: async (input, session) => ({
    vehicle: await updateVehicle(session, recordId('Vehicle', input.vehicleId), input),
  }),
  payload: { vehicle: [Vehicle, 'The vehicle as it is now.'] },
});

mutation('vehicleArchive', {
  description: 'Takes a vehicle out of the fleet. Versions that use it go stale. For planners.',
  input: (t) => ({ vehicleId: t.id({ required: true, description: 'The vehicle.' }) }),
  run: async ({ vehicleId }, session) => ({ vehicle: await archiveVehicle(session, recordId('Vehicle', vehicleId)) }),
  payload: { vehicle: [Vehicle, 'The vehicle as it is now.'] },
});
