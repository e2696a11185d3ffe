import { LoaderCircle } from 'lucide-react';
import type { ReactNode } from 'react';
import { graphql } from '../api/graphql.ts';
import { useAction } from '../api/use-action.ts';
import { enterTeam } from '../shell/session.ts';
import { Faults } from '../ui/notice.tsx';

const CREATE_DEMO = graphql(`
  mutation CreateDemo($input: DemoCreateInput!) {
    result: demoCreate(input: $input) { team { id } userErrors { code field message } }
  }
`);

/** Some browsers name no zone, or one that is not a place. */
function browserZone(): string | undefined {
  const { timeZone } = new Intl.DateTimeFormat().resolvedOptions();
  return timeZone?.includes('/') && timeZone !== 'Etc/Unknown' ? timeZone : undefined;
}

export function DemoOffer(): ReactNode {
  const create = useAction(CREATE_DEMO);
  async function open(): Promise<void> {
    const created = await create.run({ timeZone: browserZone() });
    if (created?.team) enterTeam(created.team.id);
  }
  return (
    <div className="space-y-3">
      <div className="flex flex-wrap items-center gap-3">
        <div className="flex-1 basis-56">
          <h2 className="font-semibold">Look around first</h2>
          <p role="status" className="text-muted">
            {create.busy
              ? 'Solving six months of plans. This takes some seconds…'
              : 'A separate team with made-up shipments and six months of plans. You can delete it at any time.'}
          </p>
        </div>
        <button type="button" className="button" disabled={create.busy} onClick={open}>
          {create.busy && <LoaderCircle aria-hidden className="motion-safe:animate-spin" />}
          Open the demo
        </button>
      </div>
      <Faults faults={create.faults} />
    </div>
  );
}
