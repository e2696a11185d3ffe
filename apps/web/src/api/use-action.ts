import type { TypedDocumentNode } from '@apollo/client';
import { useApolloClient } from '@apollo/client/react';
import { useState } from 'react';
import { type Fault, faultOf } from './failure.ts';
import { type ReadScope, readScreenAgain } from './read-screen.ts';

export interface Attempt {
  busy: boolean;
  faults: Fault[];
  /** When it last ended. */
  endedAt?: number;
}

export interface Action<Input, Result> extends Attempt {
  /** Undefined when it was refused or failed; `faults` then says why. */
  run(input: Input): Promise<Result | undefined>;
}

/** Tracks one thing that the person asks for. */
export function useAttempt<Input, Result extends { userErrors: Fault[] }>(
  perform: (input: Input) => Promise<Result>,
): Action<Input, Result> {
  const [attempt, setAttempt] = useState<Attempt>({ busy: false, faults: [] });
  async function run(input: Input): Promise<Result | undefined> {
    setAttempt({ busy: true, faults: [] });
    try {
      const result = await perform(input);
      setAttempt({ busy: false, faults: result.userErrors, endedAt: Date.now() });
      return result.userErrors.length === 0 ? result : undefined;
    } catch (error) {
      setAttempt({ busy: false, faults: [faultOf(error)], endedAt: Date.now() });
      return undefined;
    }
  }
  return { ...attempt, run };
}

interface Options {
  reads?: ReadScope | 'nothing';
}

/** Runs a mutation whose payload is aliased as `result`, then reads again what it may have changed. */
export function useAction<Input, Result extends { userErrors: Fault[] }>(
  document: TypedDocumentNode<{ result: Result }, { input: Input }>,
  options?: Options,
): Action<Input, Result> {
  return useAttempt(useChange(document, options));
}

/** The same as one step of an attempt. */
export function useChange<Input, Result extends { userErrors: Fault[] }>(
  document: TypedDocumentNode<{ result: Result }, { input: Input }>,
  { reads = 'page' }: Options = {},
): (input: Input) => Promise<Result> {
  const client = useApolloClient();
  return async (input) => {
    const { data } = await client.mutate({ mutation: document, variables: { input }, fetchPolicy: 'no-cache' });
    const { result } = data as { result: Result };
    // These two mean that the screen was behind.
    const outdated = result.userErrors.every(({ code }) => code === 'CONFLICT' || code === 'STALE');
    if (outdated && reads !== 'nothing') await readScreenAgain(client, reads);
    return result;
  };
}
