import type { ApolloClient } from '@apollo/client';
import { useApolloClient } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { useAttempt } from '../api/use-action.ts';
import { decimal } from '../format/figures.ts';

/** As the API has it. */
const MOST_SELECTED = 100_000;

interface SelectAllProps {
  /** How many match. */
  count: number;
  readIds(client: ApolloClient): Promise<string[]>;
  onSelect(ids: string[]): void;
}

/** Takes the ids that match now, so that what arrives later is not changed unseen. */
export function SelectAll({ count, readIds, onSelect }: SelectAllProps): ReactNode {
  const client = useApolloClient();
  const { busy, faults, run } = useAttempt(async () => {
    onSelect(await readIds(client));
    return { userErrors: [] };
  });
  return (
    <>
      <button type="button" className="link mr-2" disabled={busy} onClick={() => run(undefined)}>
        Select {count > MOST_SELECTED ? `the oldest ${decimal(MOST_SELECTED)}` : `all ${decimal(count)}`} that match
      </button>
      {faults.length > 0 && (
        <span role="alert" className="text-bad">
          {faults[0].message}
        </span>
      )}
    </>
  );
}
