import { type ReactNode, useDeferredValue, useState } from 'react';
import { graphql, nodeOf } from '../api/graphql.ts';
import { useData } from '../api/use-data.ts';
import { moment } from '../format/dates.ts';
import { useTeam } from '../shell/session.ts';
import { Filter } from '../ui/list-controls.tsx';
import { useView } from '../ui/use-view.ts';

const BATCHES = graphql(`
  query Batches($teamId: ID!, $search: String, $chosenId: ID!) {
    chosen: node(id: $chosenId) { __typename ... on Batch { id name createdAt } }
    node(id: $teamId) {
      __typename
      ... on Team { batches(first: 200, search: $search) { nodes { id name createdAt } pageInfo { hasNextPage } } }
    }
  }
`);

/** The newest batches and the one that the URL names. With more, a box finds the older ones. */
export function BatchFilter(): ReactNode {
  const chosenId = useView().get('batch') ?? '';
  const [search, setSearch] = useState<string>();
  const { data } = useData(BATCHES, { teamId: useTeam().id, search: useDeferredValue(search), chosenId });
  const found = data && nodeOf(data, 'Team')?.batches;
  const chosen = data && nodeOf({ node: data.chosen }, 'Batch');
  const batches = [...(found?.nodes ?? []), ...(chosen ? [chosen] : [])];
  const labels = batches.map(({ id, name, createdAt }) => {
    const repeated = batches.some((other) => other.name === name && other.id !== id);
    return [id, repeated ? `${name} (${moment(createdAt)})` : name];
  });
  const options = {
    '': 'Any batch',
    ...(chosenId && { [chosenId]: 'An unknown batch' }),
    ...Object.fromEntries(labels),
  };
  return (
    <>
      {(found?.pageInfo.hasNextPage || search !== undefined) && (
        <input
          type="search"
          className="control w-40"
          aria-label="Find an older batch"
          placeholder="Find an older batch"
          maxLength={200}
          onChange={({ target }) => setSearch(target.value)}
        />
      )}
      <div className="max-w-56">
        <Filter name="batch" label="Batch" options={options} />
      </div>
    </>
  );
}
