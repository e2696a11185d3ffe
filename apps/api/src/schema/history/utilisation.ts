import {
  carriedByVersions,
  type Grouping,
  possiblyEmptyHistoryOf,
  type UtilisationRow,
  utilisationRows,
  utilisationTotal,
} from '@loadwright/planning';
import { builder, describedEnum } from '../../graphql/builder.ts';
import { namedUser, PlanVersion, Team, User, Vehicle } from '../nodes.ts';
import { figureFields } from './figure-fields.ts';

const UtilisationGrouping = describedEnum<Grouping>('UtilisationGrouping', 'What one row of the history stands for.', {
  DAY: 'A departure date, labelled `2027-01-11`.',
  WEEK: 'An ISO week, labelled `2027-W02`.',
  MONTH: 'A month, labelled `2027-01`.',
  VEHICLE: 'A vehicle, labelled with its name.',
  PLANNER: 'The author of the versions, labelled with their name.',
  DESTINATION: 'A destination, with its share of each load that went there. A load counts in each of its rows.',
  CUSTOMER: 'A customer, with their share of each load that carried for them. A load counts in each of its rows.',
  FULLEST_BY: 'The measure in which the loads were fullest: what they ran out of first.',
});

export const LoadMeasure = describedEnum('LoadMeasure', 'A way in which a vehicle fills up.', {
  WEIGHT: 'Its payload.',
  VOLUME: 'Its space.',
  FLOOR: 'Its floor length.',
});

export const UtilisationRowType = builder.objectRef<UtilisationRow>('UtilisationRow').implement({
  description:
    'How full some loads of approved and dispatched versions were. To drill down, ask for the history from its `from` to its `to`, with what it stands for added to the filter.',
  fields: (t) => ({
    label: t.exposeString('label', { description: 'What the row stands for.' }),
    from: t.field({ type: 'Date', description: 'Its first day.', resolve: ({ from }) => new Date(from) }),
    to: t.field({ type: 'Date', description: 'Its last day.', resolve: ({ to }) => new Date(to) }),
    vehicle: t.field({
      type: Vehicle,
      nullable: true,
      description: 'When grouped by vehicle.',
      resolve: ({ filter: { vehicleId } }, _, context) => (vehicleId ? context.get('Vehicle', vehicleId) : null),
    }),
    planner: t.field({
      type: User,
      nullable: true,
      description: 'When grouped by planner.',
      resolve: ({ filter: { plannerId } }, _, context) => (plannerId ? namedUser(context, plannerId) : null),
    }),
    destination: t.string({
      nullable: true,
      description: 'When grouped by destination. Empty for cargo that has none.',
      resolve: ({ filter }) => filter.destination,
    }),
    customer: t.string({
      nullable: true,
      description: 'When grouped by customer. Empty for cargo that has none.',
      resolve: ({ filter }) => filter.customer,
    }),
    fullestBy: t.field({
      type: LoadMeasure,
      nullable: true,
      description: 'When grouped by it.',
      resolve: ({ filter }) => filter.fullestBy,
    }),
    loadCount: t.exposeInt('loadCount', { description: 'How many loads.' }),
    costedLoadCount: t.exposeInt('costedLoadCount', { description: 'How many of them have a cost.' }),
    ...figureFields(t),
  }),
});

export const FROM = { type: 'Date', required: true, description: 'The first departure date.' } as const;
export const TO = { type: 'Date', required: true, description: 'The last departure date, which is included.' } as const;
export const GROUP_BY = { type: UtilisationGrouping, required: true, description: 'What a row stands for.' } as const;

builder.objectFields(Team, (t) => ({
  utilisation: t.field({
    type: [UtilisationRowType],
    description: 'Short for `history { rows }` without a filter.',
    args: { from: t.arg(FROM), to: t.arg(TO), groupBy: t.arg(GROUP_BY) },
    resolve: (team, { groupBy, ...period }, { session }) =>
      utilisationRows(session, possiblyEmptyHistoryOf(team, period), groupBy),
  }),
  utilisationTotal: t.field({
    type: UtilisationRowType,
    description: 'Short for `history { total }` without a filter.',
    args: { from: t.arg(FROM), to: t.arg(TO) },
    resolve: (team, period, { session }) => utilisationTotal(session, possiblyEmptyHistoryOf(team, period)),
  }),
}));

builder.objectField(PlanVersion, 'carried', (t) =>
  t.field({
    type: UtilisationRowType,
    nullable: true,
    description:
      'What it adds to the history: its loads, less what did not leave. Null unless it is approved or dispatched, and has loads.',
    resolve: ({ id, state }, _, context) =>
      state === 'APPROVED' || state === 'DISPATCHED' ? context.one(carriedByVersions, 'versionId', id) : null,
  }),
);
