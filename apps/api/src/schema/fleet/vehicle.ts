import { listVehicles } from '@loadwright/planning';
import { builder } from '../../graphql/builder.ts';
import { connectionOf, pageArguments } from '../../graphql/connection.ts';
import { createdAt, optionalQuantity, quantity } from '../../graphql/fields.ts';
import { Team, teamField, Vehicle } from '../nodes.ts';
import { described } from './descriptions.ts';

builder.objectFields(Vehicle, (t) => ({
  name: t.exposeString('name', { description: described.name }),
  maxWeightKg: quantity(t, 'maxWeightKg', described.maxWeightKg),
  maxVolumeM3: quantity(t, 'maxVolumeM3', described.maxVolumeM3),
  maxLoadingMetres: optionalQuantity(t, 'maxLoadingMetres', described.maxLoadingMetres),
  count: t.exposeInt('count', { nullable: true, description: described.count }),
  cost: optionalQuantity(t, 'cost', described.cost),
  weightFactor: quantity(t, 'weightFactor', described.weightFactor),
  volumeFactor: quantity(t, 'volumeFactor', described.volumeFactor),
  minWeightKg: quantity(t, 'minWeightKg', described.minWeightKg),
  minVolumeM3: quantity(t, 'minVolumeM3', described.minVolumeM3),
  features: t.exposeStringList('features', { description: described.features }),
  lengthM: optionalQuantity(t, 'lengthM', described.lengthM),
  widthM: optionalQuantity(t, 'widthM', described.widthM),
  heightM: optionalQuantity(t, 'heightM', described.heightM),
  maxDestinations: t.exposeInt('maxDestinations', { nullable: true, description: described.maxDestinations }),
  metadata: t.expose('metadata', { type: 'JSON', nullable: true, description: described.metadata }),
  archived: t.boolean({
    description: 'Whether it has left the fleet. Its loads stay in the history.',
    resolve: ({ archivedAt }) => archivedAt !== null,
  }),
  team: teamField(t),
  createdAt: createdAt(t),
}));

const VehicleConnection = connectionOf(Vehicle);

builder.objectField(Team, 'vehicles', (t) =>
  t.field({
    type: VehicleConnection,
    description: 'The fleet, by name.',
    args: {
      ...pageArguments(t.arg),
      archived: t.arg.boolean({ required: true, defaultValue: false, description: 'List the archived ones instead.' }),
    },
    resolve: (team, { archived, ...page }, { session }) => listVehicles(session, team, archived, page),
  }),
);
