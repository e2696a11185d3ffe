import type { ApolloClient } from '@apollo/client';
import { reportedByQuery } from './use-data.ts';

let readings = 0;

/** Repeats every query on screen. */
export async function readScreenAgain(client: ApolloClient): Promise<void> {
  readings++;
  await client.refetchQueries({ include: 'active' }).catch(reportedByQuery);
}

/** Runs `read` after a while, unless something else has had the screen read again by then. */
export function unlessReadWithin(milliseconds: number, read: () => void): number {
  const before = readings;
  return window.setTimeout(() => readings === before && read(), milliseconds);
}
