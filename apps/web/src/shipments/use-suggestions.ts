import { graphql, nodeOf } from '../api/graphql.ts';
import { useData } from '../api/use-data.ts';
import { useTeam } from '../shell/session.ts';

const VALUES = graphql(`
  query ShipmentSuggestions($teamId: ID!) {
    node(id: $teamId) {
      __typename
      ... on Team {
        customers: shipmentValues(field: CUSTOMER, first: 500, amongLatest: 20000) { value }
        destinations: shipmentValues(field: DESTINATION, first: 500, amongLatest: 20000) { value }
        categories: shipmentValues(field: CATEGORY, first: 500, amongLatest: 20000) { value }
        incompatibleCategories { first second }
      }
    }
  }
`);

export type Suggestions = Record<'customer' | 'destination' | 'category', string[]>;

/** What the team has used lately, so that it is spelt the same again. */
export function useSuggestions(): Suggestions {
  const { data } = useData(VALUES, { teamId: useTeam().id });
  const team = data && nodeOf(data, 'Team');
  const valuesOf = (used: { value: string }[] = []): string[] => used.map(({ value }) => value);
  const ruled = team?.incompatibleCategories.flatMap(({ first, second }) => [first, second]) ?? [];
  return {
    customer: valuesOf(team?.customers),
    destination: valuesOf(team?.destinations),
    category: [...new Set([...valuesOf(team?.categories), ...ruled])],
  };
}
