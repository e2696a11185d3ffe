import { useApolloClient } from '@apollo/client/react';
import { graphql, nodeOf } from '../api/graphql.ts';
import { useTeam, useToday } from '../shell/session.ts';

const NAMED_BATCHES = graphql(`
  query NamedBatches($teamId: ID!, $batchName: String!) {
    node(id: $teamId) { __typename ... on Team { batches(search: $batchName) { nodes { id name } } } }
  }
`);

/** Finds where a shipment that is added by hand goes. One batch a day, so that a reference typed twice is noticed. */
export function useBatchOfTheDay(): () => Promise<{ batchId: string } | { batchName: string }> {
  const client = useApolloClient();
  const { id: teamId } = useTeam();
  const batchName = `Added by hand, ${useToday()}`;
  return async () => {
    const variables = { teamId, batchName };
    const { data } = await client.query({ query: NAMED_BATCHES, variables, fetchPolicy: 'no-cache' });
    const batchId = data && nodeOf(data, 'Team')?.batches.nodes.find(({ name }) => name === batchName)?.id;
    return batchId ? { batchId } : { batchName };
  };
}
