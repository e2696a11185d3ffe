import {
  CLUSTER_WIDTH_PERCENT,
  type History,
  historyOf,
  type LoadCluster,
  leftBehindRows,
  listCarriedLoads,
  listLeftBehind,
  periodBefore,
  scatterOf,
  utilisationRows,
  utilisationTotal,
} from '@loadwright/planning';
import { builder } from '../../graphql/builder.ts';
import { directionOf, pageArguments, SortDirection } from '../../graphql/connection.ts';
import { recordId } from '../../graphql/ids.ts';
import { Team } from '../nodes.ts';
import { CarriedLoadConnection, CarriedLoadSort } from './carried-loads.ts';
import { Grouping, LeftBehindLineConnection, LeftBehindRowType, Reason } from './left-behind.ts';
import { FROM, GROUP_BY, LoadMeasure, TO, UtilisationRowType } from './utilisation.ts';

const bound = (side: 'least' | 'most', measure: string): { description: string } => ({
  description: `At ${side} this full by ${measure}, in whole percent rounded down.`,
});

const Filter = builder.inputType('HistoryFilter', {
  description: 'Narrows a history. Every condition that is given must hold.',
  fields: (t) => ({
    vehicleId: t.id({ description: 'Loads of this vehicle.' }),
    plannerId: t.id({ description: 'Versions that this user wrote.' }),
    destination: t.string({ description: 'The share of each load that went there. Empty: cargo with no destination.' }),
    customer: t.string({ description: 'The share of each load that was theirs. Empty: cargo with no customer.' }),
    fullestBy: t.field({ type: LoadMeasure, description: 'Loads whose utilisation is highest in this measure.' }),
    minWeightPercent: t.int(bound('least', 'weight')),
    maxWeightPercent: t.int(bound('most', 'weight')),
    minVolumePercent: t.int(bound('least', 'volume')),
    maxVolumePercent: t.int(bound('most', 'volume')),
  }),
});

const Cluster = builder.objectRef<LoadCluster>('LoadCluster').implement({
  description: 'Loads that are about as full as each other. Its four bounds, added to the filter, select them.',
  fields: (t) => ({
    loadCount: t.exposeInt('loadCount', { description: 'How many.' }),
    minWeightPercent: t.exposeInt('minWeightPercent', bound('least', 'weight')),
    maxWeightPercent: t.exposeInt('maxWeightPercent', bound('most', 'weight')),
    minVolumePercent: t.exposeInt('minVolumePercent', bound('least', 'volume')),
    maxVolumePercent: t.exposeInt('maxVolumePercent', bound('most', 'volume')),
  }),
});

const HistoryType = builder.objectRef<History>('History');
HistoryType.implement({
  description: 'The loads of approved and dispatched versions in a period, less what did not leave.',
  fields: (t) => ({
    from: t.field({ type: 'Date', description: FROM.description, resolve: ({ from }) => new Date(from) }),
    to: t.field({ type: 'Date', description: TO.description, resolve: ({ to }) => new Date(to) }),
    previous: t.field({
      type: HistoryType,
      nullable: true,
      description:
        'The period before, with the same filter: as many months if this is whole months, and otherwise as many days. Null before 1900.',
      resolve(history) {
        const period = periodBefore(history);
        return period && { ...history, ...period };
      },
    }),
    total: t.field({
      type: UtilisationRowType,
      description: 'The whole period as one row, in which no load counts twice; zeros without loads.',
      resolve: (history, _, { session }) => utilisationTotal(session, history),
    }),
    rows: t.field({
      type: [UtilisationRowType],
      description: 'In the order of their labels, and only where there are loads.',
      args: { groupBy: t.arg(GROUP_BY) },
      resolve: (history, { groupBy }, { session }) => utilisationRows(session, history, groupBy),
    }),
    scatter: t.field({
      type: [Cluster],
      description: `Every load by how full it was, in cells that are ${CLUSTER_WIDTH_PERCENT} percentage points wide.`,
      resolve: (history, _, { session }) => scatterOf(session, history),
    }),
    loads: t.field({
      type: CarriedLoadConnection,
      description: 'The loads behind `total`.',
      args: {
        sortBy: t.arg({ type: CarriedLoadSort, description: 'Default: DEPARTURE_DATE.' }),
        direction: t.arg({ type: SortDirection, description: 'Default: ASC.' }),
        ...pageArguments(t.arg),
      },
      resolve: (history, { sortBy, direction, ...page }, { session }) =>
        listCarriedLoads(session, history, [sortBy ?? 'DEPARTURE_DATE', directionOf(direction ?? 'ASC')], page),
    }),
    leftBehind: t.field({
      type: [LeftBehindRowType],
      description:
        'What was left behind, the most often first. A filter on the vehicle or its fill selects the plans with such a load.',
      args: {
        groupBy: t.arg({ type: Grouping, required: true, description: 'What a row stands for.' }),
        first: pageArguments(t.arg).first,
      },
      resolve: (history, { groupBy, first }, { session }) => leftBehindRows(session, history, groupBy, first),
    }),
    leftBehindLines: t.field({
      type: LeftBehindLineConnection,
      description: 'The lines behind `leftBehind`, the latest departure first.',
      args: {
        reason: t.arg({ type: Reason, description: 'Only for this reason.' }),
        shipmentId: t.arg.id({ description: 'Only of this shipment.' }),
        ...pageArguments(t.arg),
      },
      resolve: (history, { reason, shipmentId, ...page }, { session }) =>
        listLeftBehind(session, history, { reason, shipmentId: recordId('Shipment', shipmentId) }, page),
    }),
  }),
});

builder.objectField(Team, 'history', (t) =>
  t.field({
    type: HistoryType,
    description: 'How full its vehicles ran, what that cost, and what they left behind.',
    args: {
      from: t.arg(FROM),
      to: t.arg(TO),
      filter: t.arg({ type: Filter, description: 'Default: all loads.' }),
    },
    resolve(team, { filter, ...period }) {
      const ids = { vehicleId: recordId('Vehicle', filter?.vehicleId), plannerId: recordId('User', filter?.plannerId) };
      return historyOf(team, { ...period, filter: { ...filter, ...ids } });
    },
  }),
);
