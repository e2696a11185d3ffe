import type { OperationVariables, TypedDocumentNode } from '@apollo/client';
import { useApolloClient } from '@apollo/client/react';
import { useEffect, useEffectEvent, useState } from 'react';
import { graphql } from './graphql.ts';
import { readScreenAgain, readSessionAgain, unlessReadWithin } from './read-screen.ts';

const TEAM_UPDATED = graphql(`
  subscription TeamUpdated($teamId: ID!, $planId: ID) { teamUpdated(teamId: $teamId, planId: $planId) { id } }
`);

const PAUSE_MS = 500;
/** A page has just read its data. Only a change in the moment before it began to listen is left to catch. */
const CATCH_UP_MS = 8000;
const RETRY_MS = 5000;

/** Calls `onData` with each message of a subscription, for as long as the component is on screen. */
function useMessages<Data, Variables extends OperationVariables>(
  document: TypedDocumentNode<Data, Variables>,
  variables: NoInfer<Variables>,
  onData: (data: Data) => void,
): void {
  const client = useApolloClient();
  const hear = useEffectEvent(onData);
  const asText = JSON.stringify(variables);
  useEffect(() => {
    let retry: ReturnType<typeof setTimeout> | undefined;
    const listen = (): { unsubscribe(): void } =>
      client
        .subscribe({
          query: document as TypedDocumentNode<Data>,
          variables: JSON.parse(asText),
          fetchPolicy: 'no-cache',
        })
        .subscribe(({ data, error }) => {
          if (!error) return data && hear(data as Data);
          // Perhaps this person has been removed or signed out; the shell then leads them on.
          readSessionAgain(client);
          clearTimeout(retry);
          retry = setTimeout(() => {
            subscription.unsubscribe();
            subscription = listen();
          }, RETRY_MS);
        });
    let subscription = listen();
    return () => {
      clearTimeout(retry);
      subscription.unsubscribe();
    };
  }, [client, document, asText]);
}

/** The latest message of a subscription; undefined until the first has come. */
export function useLive<Data, Variables extends OperationVariables>(
  document: TypedDocumentNode<Data, Variables>,
  variables: NoInfer<Variables>,
): Data | undefined {
  const [data, setData] = useState<Data>();
  useMessages(document, variables, setData);
  return data;
}

/** Reads the page again when anyone in the team changes something. A burst of changes is one reading. */
export function useLiveScreen(teamId: string, planId?: string): void {
  const client = useApolloClient();
  const [reading] = useState({ busy: false, due: false, listening: false, catchUp: 0 });
  useEffect(() => () => clearTimeout(reading.catchUp), [reading]);
  useMessages(TEAM_UPDATED, { teamId, planId }, () => {
    if (reading.listening) readAgain();
    else reading.catchUp = unlessReadWithin(CATCH_UP_MS, readAgain);
    reading.listening = true;
  });

  async function readAgain(): Promise<void> {
    reading.due = true;
    if (reading.busy) return;
    reading.busy = true;
    while (reading.due) {
      reading.due = false;
      await readScreenAgain(client);
      await new Promise((done) => setTimeout(done, PAUSE_MS));
    }
    reading.busy = false;
  }
}
