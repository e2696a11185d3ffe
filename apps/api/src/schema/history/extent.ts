import {
  type HistoryExtent,
  historyExtent,
  LARGEST_PAGE_SIZE,
  valuesInHistory,
  vehiclesInHistory,
} from '@loadwright/planning';
import { builder } from '../../graphql/builder.ts';
import { Team, Vehicle } from '../nodes.ts';

const IN_ORDER = `by name, up to ${LARGEST_PAGE_SIZE}`;

const Extent = builder.objectRef<HistoryExtent>('HistoryExtent').implement({
  description: 'What a team’s whole history covers: what there is to filter it by.',
  fields: (t) => ({
    from: t.expose('from', { type: 'Date', description: 'Its first departure.' }),
    to: t.expose('to', { type: 'Date', description: 'Its last departure, which may lie ahead.' }),
    vehicles: t.field({
      type: [Vehicle],
      description: `The vehicles in it, ${IN_ORDER}.`,
      resolve: (extent, _, { session }) => vehiclesInHistory(session, extent),
    }),
    destinations: t.stringList({
      description: `The destinations in it, ${IN_ORDER}.`,
      resolve: (extent, _, { session }) => valuesInHistory(session, extent, 'destination'),
    }),
    customers: t.stringList({
      description: `The customers in it, ${IN_ORDER}.`,
      resolve: (extent, _, { session }) => valuesInHistory(session, extent, 'customer'),
    }),
  }),
});

builder.objectField(Team, 'historyExtent', (t) =>
  t.field({
    type: Extent,
    nullable: true,
    description: 'Null until a version with loads is approved.',
    resolve: (team, _, { session }) => historyExtent(session, team),
  }),
);
