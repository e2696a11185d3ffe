import { bulkArchiveVehicles, bulkRestoreVehicles } from '@loadwright/planning';
import { builder } from '../../graphql/builder.ts';
import { recordId, recordIds } from '../../graphql/ids.ts';
import { mutation } from '../../graphql/mutation.ts';
import { MOST, Outcome } from '../shipments/bulk-outcome.ts';
import { described } from './descriptions.ts';

const VehicleFilter = builder.inputType('VehicleFilter', {
  description: 'The vehicles that `Team.vehicles` lists with the same arguments.',
  fields: (t) => ({
    search: t.string({ description: described.search }),
    archived: t.boolean({ description: 'The archived ones, in place of the fleet. Default: false.' }),
  }),
});

function bulkMutation(name: string, description: string, change: typeof bulkArchiveVehicles): void {
  mutation(name, {
    description,
    input: (t) => ({
      teamId: t.id({ required: true, description: 'The team.' }),
      vehicleIds: t.idList({ description: `Up to ${MOST} vehicles. Give these or a filter.` }),
      filter: t.field({ type: VehicleFilter, description: 'Every vehicle that matches.' }),
    }),
    run: async ({ teamId, vehicleIds, filter }, session) => ({
      outcome: await change(session, recordId('Team', teamId), {
        filter,
        vehicleIds: recordIds('Vehicle', vehicleIds),
      }),
    }),
    payload: { outcome: [Outcome, 'How many changed.'] },
  });
}

bulkMutation(
  'vehiclesBulkArchive',
  'Takes vehicles out of the fleet: none, if an approved plan uses one of them today or later. For planners.',
  bulkArchiveVehicles,
);
bulkMutation('vehiclesBulkRestore', 'Brings archived vehicles back into the fleet. For planners.', bulkRestoreVehicles);
