import { FlaskConical } from 'lucide-react';
import type { ReactNode } from 'react';
import { graphql } from '../api/graphql.ts';
import { useAction } from '../api/use-action.ts';
import { useTeam } from '../shell/session.ts';
import { DialogButton } from '../ui/dialog.tsx';
import { Form } from '../ui/form.tsx';

const DELETE_DEMO = graphql(`
  mutation DeleteDemo($input: DemoDeleteInput!) {
    result: demoDelete(input: $input) { userErrors { code field message } }
  }
`);

/** Above every page of a demo team. */
export function DemoBanner(): ReactNode {
  return (
    <aside aria-label="Demo" className="border-b border-line bg-warn-soft">
      <div className="mx-auto flex max-w-6xl items-center gap-2 px-4 py-1 text-xs md:px-8">
        <FlaskConical aria-hidden className="size-3.5 shrink-0 text-warn" />
        <p className="flex-1 py-1">
          <strong className="font-semibold">Demo team.</strong> Its data is made up.
          <span className="max-sm:hidden"> Nothing that you do here touches another team.</span>
        </p>
        {useTeam().may('ADMIN') && (
          <DialogButton label="Delete demo" title="Delete the demo?" className="py-1 font-medium underline">
            {() => <DeleteDemoForm />}
          </DialogButton>
        )}
      </div>
    </aside>
  );
}

function DeleteDemoForm(): ReactNode {
  const { id: teamId, name } = useTeam();
  const remove = useAction(DELETE_DEMO);
  async function submit(): Promise<void> {
    if (await remove.run({ teamId })) location.assign('/');
  }
  return (
    <div className="text-sm">
      <Form attempt={remove} submit="Delete for good" onSubmit={submit}>
        <p>
          “{name}” is deleted for all its members, with anything that was added to it. Your other teams stay as they
          are, and you can open a fresh demo later.
        </p>
      </Form>
    </div>
  );
}
