import { type BulkOutcome, MOST_SELECTED } from '@loadwright/planning';
import { builder } from '../../graphql/builder.ts';

export const MOST = MOST_SELECTED.toLocaleString('en');

export const Outcome = builder.objectRef<BulkOutcome>('BulkOutcome').implement({
  description: 'What a change to many records did.',
  fields: (t) => ({
    selectedCount: t.exposeInt('selectedCount', { description: 'How many were named, or matched the filter.' }),
    changedCount: t.exposeInt('changedCount', {
      description: 'How many changed. The others were so already, or in a state that the change passes over.',
    }),
  }),
});
