import type { LeftBehindGrouping, LeftBehindLine, LeftBehindReason, LeftBehindRow } from '@loadwright/planning';
import { builder, describedEnum, type FieldsOf } from '../../graphql/builder.ts';
import { connectionOf } from '../../graphql/connection.ts';
import { Shipment } from '../nodes.ts';
import { type Line, lineFields, REASONS } from '../versions/loads.ts';
import { departureFields } from './carried-loads.ts';

export const LEFT_BEHIND_REASONS = { ...REASONS, DID_NOT_LEAVE: 'It was approved for a load, but stayed at the dock.' };

export const Reason = describedEnum<LeftBehindReason>(
  'LeftBehindReason',
  'Why a departure went without a shipment.',
  LEFT_BEHIND_REASONS,
);

export const Grouping = describedEnum<LeftBehindGrouping>('LeftBehindGrouping', 'What one row stands for.', {
  REASON: 'A reason.',
  SHIPMENT: 'A shipment, labelled with its reference.',
  CUSTOMER: 'A customer.',
  DESTINATION: 'A destination.',
});

const keyIf = (grouping: LeftBehindGrouping, row: LeftBehindRow): string | null =>
  row.groupedBy === grouping ? row.key : null;

export const LeftBehindRowType = builder.objectRef<LeftBehindRow>('LeftBehindRow').implement({
  description: 'How often something was left behind. A shipment counts once for each plan that left it.',
  fields: (t) => ({
    label: t.exposeString('label', { description: 'What the row stands for.' }),
    shipment: t.field({
      type: Shipment,
      nullable: true,
      description: 'When grouped by shipment.',
      resolve: (row, _, context) => (row.groupedBy === 'SHIPMENT' ? context.get('Shipment', row.key) : null),
    }),
    customer: t.string({
      nullable: true,
      description: 'When grouped by customer. Empty for cargo that has none.',
      resolve: (row) => keyIf('CUSTOMER', row),
    }),
    destination: t.string({
      nullable: true,
      description: 'When grouped by destination. Empty for cargo that has none.',
      resolve: (row) => keyIf('DESTINATION', row),
    }),
    count: t.exposeInt('count', { description: 'How many times.' }),
    weightKg: t.exposeFloat('weightKg', { description: 'Summed over those times.' }),
    volumeM3: t.exposeFloat('volumeM3', { description: 'Summed over those times.' }),
    commonestReason: t.expose('commonestReason', { type: Reason, description: 'Why, most of the time.' }),
  }),
});

export const LeftBehindLineConnection = connectionOf(
  builder.objectRef<LeftBehindLine>('LeftBehindLine').implement({
    description: 'One time that an approved or dispatched version went without pieces of a shipment.',
    fields: (t) => ({
      ...departureFields(t),
      ...lineFields(t as FieldsOf<unknown> as FieldsOf<Line>),
      reason: t.expose('reason', { type: Reason, description: 'Why.' }),
    }),
  }),
);
