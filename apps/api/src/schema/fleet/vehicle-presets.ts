import { VEHICLE_PRESETS, type VehiclePreset } from '@loadwright/solver/browser';
import { builder } from '../../graphql/builder.ts';
import { described } from './descriptions.ts';

const LIMITS = ['maxLoadingMetres', 'lengthM', 'widthM', 'heightM'] as const;

const Preset = builder.objectRef<VehiclePreset>('VehiclePreset').implement({
  description: 'Typical figures of a kind of vehicle, under the names that `vehicleCreate` takes. Real units differ.',
  fields: (t) => ({
    code: t.exposeString('code', { description: 'As `loadwright solve --vehicle` takes it: `40hc`.' }),
    name: t.exposeString('name', { description: 'What it is usually called.' }),
    maxWeightKg: t.float({ description: described.maxWeightKg, resolve: ({ vehicle }) => vehicle.maxWeightKg }),
    maxVolumeM3: t.float({ description: described.maxVolumeM3, resolve: ({ vehicle }) => vehicle.maxVolumeM3 }),
    volumeFactor: t.float({
      description: 'The share of the rated volume that boxes can be expected to fill.',
      resolve: ({ vehicle }) => vehicle.volumeFactor ?? 1,
    }),
    ...Object.fromEntries(
      LIMITS.map((key) => [
        key,
        t.float({ nullable: true, description: described[key], resolve: ({ vehicle }) => vehicle[key] }),
      ]),
    ),
    features: t.stringList({ description: described.features, resolve: ({ vehicle }) => vehicle.features ?? [] }),
  }),
});

builder.queryField('vehiclePresets', (t) =>
  t.field({
    type: [Preset],
    description: 'Common containers and trucks to start a vehicle from. The same for everyone.',
    resolve: () => VEHICLE_PRESETS,
  }),
);
