import {
  countUnavailableShipments,
  listPlans,
  type PlanFleetEntry,
  type PlanPin,
  pinsOfPlans,
  type Suggestion,
  suggestionsFor,
  vehiclesOfPlans,
} from '@loadwright/planning';
import { builder, describedEnum } from '../../graphql/builder.ts';
import { connectionOf, directionOf, pageArguments, SortDirection } from '../../graphql/connection.ts';
import { createdAt } from '../../graphql/fields.ts';
import { namedUser, Plan, Shipment, Team, teamField, User, Vehicle } from '../nodes.ts';
import { PlanVersionState } from '../versions/version.ts';

export const described = {
  name: 'What the planner calls it.',
  departureDate: 'The day that its vehicles leave. It may lie in the past.',
  dueFirst: 'Whether shipments that are due by its date rank above all others when not everything fits.',
  count: 'How many units to plan with. Null: all that the vehicle still offers on that date.',
  unit: 'Which unit of the vehicle, numbered from 1.',
  pieces: 'At least this many pieces are on that unit. Null: all.',
};

const PlanVehicle = builder.objectRef<PlanFleetEntry>('PlanVehicle').implement({
  description: 'A vehicle that a plan may use.',
  fields: (t) => ({
    vehicle: t.expose('vehicle', { type: Vehicle, description: 'The vehicle.' }),
    count: t.exposeInt('count', { nullable: true, description: described.count }),
    availableCount: t.exposeInt('availableCount', {
      nullable: true,
      description: 'The units that a run would get now, after other approved plans. Null is as many as needed.',
    }),
  }),
});

const Pin = builder.objectRef<PlanPin>('PlanPin').implement({
  description: 'A shipment that every run of the plan puts on a given unit.',
  fields: (t) => ({
    shipment: t.field({
      type: Shipment,
      description: 'What is pinned.',
      resolve: ({ shipmentId }, _, context) => context.get('Shipment', shipmentId),
    }),
    vehicle: t.field({
      type: Vehicle,
      description: 'What it is pinned to.',
      resolve: ({ vehicleId }, _, context) => context.get('Vehicle', vehicleId),
    }),
    unit: t.exposeInt('unit', { description: described.unit }),
    pieces: t.exposeInt('pieces', { nullable: true, description: described.pieces }),
  }),
});

const SuggestionType = builder.objectRef<Suggestion>('ShipmentSuggestion').implement({
  description: 'Open shipments that are ready by a plan’s date and not in it. `addReadyShipments` adds them.',
  fields: (t) => ({
    count: t.exposeInt('count', { description: 'How many there are.' }),
    dueCount: t.exposeInt('dueCount', { description: 'How many of them are due by that date.' }),
  }),
});

builder.objectFields(Plan, (t) => ({
  name: t.exposeString('name', { description: described.name }),
  departureDate: t.expose('departureDate', { type: 'Date', description: described.departureDate }),
  dueFirst: t.exposeBoolean('dueFirst', { description: described.dueFirst }),
  suggestion: t.field({
    type: SuggestionType,
    description: 'What could be added to it.',
    resolve: async ({ id }, _, context) => (await context.many(suggestionsFor, 'planId', id))[0],
  }),
  vehicles: t.field({
    type: [PlanVehicle],
    description: 'The chosen vehicles.',
    resolve: ({ id }, _, context) => context.many(vehiclesOfPlans, 'planId', id),
  }),
  pins: t.field({
    type: [Pin],
    description: 'By vehicle and unit.',
    resolve: ({ id }, _, context) => context.many(pinsOfPlans, 'planId', id),
  }),
  unavailableShipmentCount: t.int({
    description: 'Its shipments that a run gets in part or not at all: cancelled, or held by other plans.',
    resolve: async ({ id }, _, context) => (await context.one(countUnavailableShipments, 'planId', id))?.count ?? 0,
  }),
  team: teamField(t),
  createdBy: t.field({
    type: User,
    description: 'Who made it.',
    resolve: ({ createdById }, _, context) => namedUser(context, createdById),
  }),
  createdAt: createdAt(t),
}));

const SORT_KEYS = { CREATED: 'id', NAME: 'name', DEPARTURE_DATE: 'departureDate' } as const;

const PlanSortKey = describedEnum('PlanSortKey', 'What a list of plans is sorted by.', {
  CREATED: 'When they were made.',
  NAME: 'Their names.',
  DEPARTURE_DATE: 'When they leave.',
});

const PlanFilter = builder.inputType('PlanFilter', {
  description: 'Plans must meet every condition that is given.',
  fields: (t) => ({
    search: t.string({ description: 'Text in the name.' }),
    versionStates: t.field({ type: [PlanVersionState], description: 'With a version in one of these states.' }),
  }),
});

export const PlanConnection = connectionOf(Plan);

builder.objectField(Team, 'plans', (t) =>
  t.field({
    type: PlanConnection,
    description: 'The team’s plans.',
    args: {
      ...pageArguments(t.arg),
      filter: t.arg({ type: PlanFilter, description: 'Default: all.' }),
      sortBy: t.arg({
        type: PlanSortKey,
        required: true,
        defaultValue: 'DEPARTURE_DATE',
        description: 'What to sort by.',
      }),
      direction: t.arg({ type: SortDirection, required: true, defaultValue: 'DESC', description: 'Which way.' }),
    },
    resolve: (team, { filter, sortBy, direction, ...page }, { session }) =>
      listPlans(session, team, filter ?? {}, [SORT_KEYS[sortBy], directionOf(direction)], page),
  }),
);
