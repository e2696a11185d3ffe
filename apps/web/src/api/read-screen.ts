import type { ApolloClient } from '@apollo/client';
import { reportedByQuery } from './failure.ts';

let readings = 0;

/** The page's own queries; or also the session, which the frame around every page shows. */
export type ReadScope = 'page' | 'everything';

/** Repeats the queries on screen. */
export async function readScreenAgain(client: ApolloClient, scope: ReadScope = 'page'): Promise<void> {
  readings++;
  await client
    .refetchQueries({
      include: 'active',
      onQueryUpdated: ({ queryName }) => scope === 'everything' || queryName !== 'Session',
    })
    .catch(reportedByQuery);
}

export function readSessionAgain(client: ApolloClient): void {
  client.refetchQueries({ include: ['Session'] }).catch(reportedByQuery);
}

/** Runs `read` after a while, unless something else has had the screen read again by then. */
export function unlessReadWithin(milliseconds: number, read: () => void): number {
  const before = readings;
  return window.setTimeout(() => readings === before && read(), milliseconds);
}
