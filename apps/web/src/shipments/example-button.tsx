import type { ReactNode } from 'react';
import { graphql } from '../api/graphql.ts';
import { useAction } from '../api/use-action.ts';
import { useTeam } from '../shell/session.ts';
import { Faults } from '../ui/notice.tsx';

const LOAD_EXAMPLE = graphql(`
  mutation LoadExample($input: PaperExampleLoadInput!) {
    result: paperExampleLoad(input: $input) { userErrors { code field message } }
  }
`);

export function ExampleButton(): ReactNode {
  const { id: teamId } = useTeam();
  const load = useAction(LOAD_EXAMPLE);
  return (
    <>
      <button type="button" className="button primary" disabled={load.busy} onClick={() => load.run({ teamId })}>
        Load the paper’s example
      </button>
      <Faults faults={load.faults} />
    </>
  );
}
