import type { OperationVariables, TypedDocumentNode } from '@apollo/client';
import { useQuery } from '@apollo/client/react';
import { useCallback, useEffect, useEffectEvent, useLayoutEffect, useRef, useState } from 'react';
import { type Fault, faultOf, reportedByQuery } from './failure.ts';
import { readSessionAgain } from './read-screen.ts';

export interface Reading<Data> {
  /** The last answer, which stays while the next is on its way. */
  data: Data | undefined;
  fault: Fault | undefined;
  /** The variables have changed, and `data` still answers the old ones. */
  stale: boolean;
  refresh(): void;
}

/** Colleagues change the same records, so nothing is cached, and a window that regains the focus reads again. */
export function useData<Data, Variables extends OperationVariables>(
  document: TypedDocumentNode<Data, Variables>,
  variables: NoInfer<Variables>,
): Reading<Data> {
  const { client, data, previousData, error, refetch } = useQuery(document as TypedDocumentNode<Data>, {
    variables: useCommitted(variables),
    fetchPolicy: 'no-cache',
    notifyOnNetworkStatusChange: false,
  });
  const refreshing = useRef(false);
  // One at a time: each read drops the answer of the one before, so a slow server would never be heard.
  const refresh = useCallback(async (): Promise<void> => {
    if (refreshing.current) return;
    refreshing.current = true;
    await refetch().catch(reportedByQuery);
    refreshing.current = false;
  }, [refetch]);
  useEffect(() => {
    window.addEventListener('focus', refresh);
    return () => window.removeEventListener('focus', refresh);
  }, [refresh]);
  // A record also reads as null once the session has ended, and the shell then leads to sign-in.
  const vanished = (data as { node?: unknown } | undefined)?.node === null;
  useEffect(() => {
    if (vanished) readSessionAgain(client);
  }, [vanished, client]);
  const stale = data === undefined && previousData !== undefined && !error;
  return { data: (data ?? previousData) as Data | undefined, fault: error && faultOf(error), stale, refresh };
}

/**
 * Apollo asks as soon as it is rendered with new variables, but a change of address renders in the background. A quick
 * answer would interrupt that with the old variables, which would be asked for again, and so on to and fro.
 */
function useCommitted<Variables>(variables: Variables): Variables {
  const [committed, setCommitted] = useState(variables);
  const commit = useEffectEvent(() => setCommitted(variables));
  const changed = JSON.stringify(variables) !== JSON.stringify(committed);
  useLayoutEffect(() => {
    if (changed) commit();
  });
  return committed;
}
