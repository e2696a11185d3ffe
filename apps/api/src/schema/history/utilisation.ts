import { type UtilisationRow, utilisationRows, utilisationTotal } from '@loadwright/planning';
import { builder, describedEnum } from '../../graphql/builder.ts';
import { Team } from '../nodes.ts';

const UtilisationGrouping = describedEnum('UtilisationGrouping', 'What one row of the history stands for.', {
  DAY: 'A departure date, labelled `2027-01-11`.',
  WEEK: 'An ISO week, labelled `2027-W02`.',
  MONTH: 'A month, labelled `2027-01`.',
  VEHICLE: 'A vehicle, labelled with its name.',
});

const Row = builder.objectRef<UtilisationRow>('UtilisationRow').implement({
  description: 'How full some loads of approved and dispatched versions were.',
  fields: (t) => ({
    label: t.exposeString('label', { description: 'What the row stands for.' }),
    loadCount: t.exposeInt('loadCount', { description: 'How many loads.' }),
    weightKg: t.exposeFloat('weightKg', { description: 'Their summed weight.' }),
    volumeM3: t.exposeFloat('volumeM3', { description: 'Their summed volume.' }),
    weightUtilisation: t.exposeFloat('weightUtilisation', {
      description: 'Summed weight over summed rated payload, from 0 to 1.',
    }),
    volumeUtilisation: t.exposeFloat('volumeUtilisation', {
      description: 'Summed volume over summed rated volume, from 0 to 1.',
    }),
  }),
});

const FROM = { type: 'Date', required: true, description: 'The first departure date.' } as const;
const TO = { type: 'Date', required: true, description: 'The last departure date, which is included.' } as const;

builder.objectFields(Team, (t) => ({
  utilisation: t.field({
    type: [Row],
    description: 'Rows in the order of their labels, and only where there are loads.',
    args: {
      from: t.arg(FROM),
      to: t.arg(TO),
      groupBy: t.arg({ type: UtilisationGrouping, required: true, description: 'What a row stands for.' }),
    },
    resolve: (team, { groupBy, ...period }, { session }) => utilisationRows(session, team, period, groupBy),
  }),
  utilisationTotal: t.field({
    type: Row,
    description: 'The whole period as one row; zeros without loads.',
    args: { from: t.arg(FROM), to: t.arg(TO) },
    resolve: (team, period, { session }) => utilisationTotal(session, team, period),
  }),
}));
