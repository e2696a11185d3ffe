import type { TypedDocumentNode } from '@apollo/client';
import { useApolloClient } from '@apollo/client/react';
import { useState } from 'react';
import { type Fault, faultOf } from './failure.ts';
import { readScreenAgain } from './read-screen.ts';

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

/** Runs a mutation whose payload is aliased as `result`, then reads again whatever is on screen. */
export function useAction<Input, Result extends { userErrors: Fault[] }>(
  document: TypedDocumentNode<{ result: Result }, { input: Input }>,
): Action<Input, Result> {
  const client = useApolloClient();
  return useAttempt(async (input: Input) => {
    const { data } = await client.mutate({ mutation: document, variables: { input }, fetchPolicy: 'no-cache' });
    const { result } = data as { result: Result };
    // These two mean that the screen was behind.
    if (result.userErrors.every(({ code }) => code === 'CONFLICT' || code === 'STALE')) await readScreenAgain(client);
    return result;
  });
}
