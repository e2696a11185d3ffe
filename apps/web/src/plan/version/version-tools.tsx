import type { ReactNode } from 'react';
import { graphql } from '../../api/graphql.ts';
import { useAction } from '../../api/use-action.ts';
import { compareUrl } from '../../plans/plan-table.tsx';
import { DialogButton } from '../../ui/dialog.tsx';
import { Fields, Form } from '../../ui/form.tsx';
import { Link } from '../../ui/link.tsx';
import { useView } from '../../ui/use-view.ts';
import { type Plan, useMayChange } from '../plan.ts';
import type { Version } from './version.ts';

const RESTORE = graphql(`
  mutation Restore($input: PlanVersionRestoreInput!) {
    result: planVersionRestore(input: $input) { version { number } userErrors { code field message } }
  }
`);

/** The ways to go on from a version. */
export function VersionTools({ plan, version }: { plan: Plan; version: Version }): ReactNode {
  const mayChange = useMayChange(plan);
  const { id, number, parent, state } = version;
  const outlived = number < plan.versions.nodes[0].number || state === 'REJECTED' || state === 'REVOKED';
  return (
    <>
      {mayChange && (
        <Link href={`/adjust?version=${id}`} className="button">
          Adjust by hand
        </Link>
      )}
      {parent && version.origin !== 'RESTORE' && (
        <Link href={compareUrl(plan.id, [parent.number, number])} className="button">
          What changed
        </Link>
      )}
      {mayChange && outlived && (
        <DialogButton label="Restore" title={`Restore version ${number}`}>
          {() => <RestoreForm versionId={id} />}
        </DialogButton>
      )}
    </>
  );
}

function RestoreForm({ versionId }: { versionId: string }): ReactNode {
  const view = useView();
  const restore = useAction(RESTORE);
  async function submit(form: FormData): Promise<void> {
    const restored = await restore.run({ versionId, note: `${form.get('note')}` });
    if (restored?.version) view.set({ version: `${restored.version.number}` });
  }
  return (
    <Form attempt={restore} submit="Restore" onSubmit={submit}>
      <p>This makes a copy of it as the newest draft. No other version changes.</p>
      <Fields specs={[{ name: 'note', label: 'Note (optional)', wide: true }]} />
    </Form>
  );
}
