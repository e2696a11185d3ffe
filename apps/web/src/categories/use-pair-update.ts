import { graphql, type VariablesOf } from '../api/graphql.ts';
import { type Action, useAction } from '../api/use-action.ts';

const UPDATE_PAIRS = graphql(`
  mutation UpdateIncompatibleCategories($input: TeamIncompatibleCategoriesUpdateInput!) {
    result: teamIncompatibleCategoriesUpdate(input: $input) { userErrors { code field message } }
  }
`);

export const usePairUpdate = (): Action<VariablesOf<typeof UPDATE_PAIRS>['input'], object> => useAction(UPDATE_PAIRS);
