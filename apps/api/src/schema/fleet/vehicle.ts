import { listVehicles, type Records, type VehiclePage } from '@loadwright/planning';
import { builder, describedEnum } from '../../graphql/builder.ts';
import { connectionOf, directionOf, pageArguments, SortDirection } from '../../graphql/connection.ts';
import { createdAt, optionalQuantity, quantity } from '../../graphql/fields.ts';
import { nodeId } from '../../graphql/ids.ts';
import { Team, teamField, Vehicle } from '../nodes.ts';
import { MOST } from '../shipments/bulk-outcome.ts';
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

const SORT_KEYS = { NAME: 'name', WEIGHT: 'maxWeightKg', VOLUME: 'maxVolumeM3', COUNT: 'count', COST: 'cost' } as const;

const VehicleSortKey = describedEnum('VehicleSortKey', 'What a list of vehicles is sorted by.', {
  NAME: 'Their names, as text.',
  WEIGHT: 'Their rated payload.',
  VOLUME: 'Their rated volume.',
  COUNT: 'Their departures a day. As many as needed is the most.',
  COST: 'Their cost. None counts as the highest.',
});

const VehicleConnection = connectionOf<Records['Vehicle'], VehiclePage>(Vehicle);

builder.objectField(VehicleConnection, 'ids', (t) =>
  t.idList({
    description: `Of the vehicles on all pages, oldest first, up to ${MOST}.`,
    resolve: async (page) => (await page.ids()).map((id) => nodeId('Vehicle', id)),
  }),
);

builder.objectField(Team, 'vehicles', (t) =>
  t.field({
    type: VehicleConnection,
    description: 'The fleet.',
    args: {
      ...pageArguments(t.arg),
      archived: t.arg.boolean({ required: true, defaultValue: false, description: 'List the archived ones instead.' }),
      search: t.arg.string({ description: described.search }),
      sortBy: t.arg({ type: VehicleSortKey, required: true, defaultValue: 'NAME', description: 'What to sort by.' }),
      direction: t.arg({ type: SortDirection, required: true, defaultValue: 'ASC', description: 'Which way.' }),
    },
    resolve: (team, { archived, search, sortBy, direction, ...page }, { session }) =>
      listVehicles(session, team, archived, page, { search, order: [SORT_KEYS[sortBy], directionOf(direction)] }),
  }),
);
