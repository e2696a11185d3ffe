import { useRouter } from 'next/navigation';
import { type ReactNode, useState } from 'react';
import { graphql, type ResultOf, type VariablesOf } from '../../api/graphql.ts';
import { useAction } from '../../api/use-action.ts';
import { compareUrl, planUrl } from '../../plans/plan-table.tsx';
import { DialogButton } from '../../ui/dialog.tsx';
import { Fields, Form } from '../../ui/form.tsx';
import { Link } from '../../ui/link.tsx';
import { Notice } from '../../ui/notice.tsx';
import { UPDATE_PINS } from '../pins.tsx';
import { optionsOf, START_RUN } from '../runs/use-solve.ts';
import type { Parent } from './adjust-page.tsx';
import { type Draft, unitAt } from './draft.ts';
import type { History } from './use-history.ts';

const SAVE = graphql(`
  mutation SaveEdit($input: PlanVersionEditInput!) {
    result: planVersionEdit(input: $input) {
      version { id number }
      siblings { number author { name } }
      userErrors { code field message }
    }
  }
`);

interface FinishProps {
  parent: Parent;
  draft: Draft;
  valid: boolean;
  history: History;
  /** Reads the plan again, which a refusal may mean has changed. */
  refresh(): void;
}

export function FinishButtons(props: FinishProps): ReactNode {
  return (
    <>
      <DialogButton label="Solve the rest" title="Keep what is pinned, and solve the rest">
        {() => <SolveRestForm {...props} />}
      </DialogButton>
      <DialogButton label="Save" title="Save as a new version" className="button primary">
        {() => <SaveForm {...props} />}
      </DialogButton>
    </>
  );
}

function inputOf(versionId: string, { loads, pins }: Draft): VariablesOf<typeof SAVE>['input'] {
  const changed = Object.entries(pins);
  const add = changed.flatMap(([shipmentId, places]) =>
    Object.entries(places).map(([place, pieces]) => ({ shipmentId, ...unitAt(place), pieces })),
  );
  return {
    versionId,
    loads: Object.entries(loads).map(([place, cargo]) => ({
      ...unitAt(place),
      lines: Object.entries(cargo).map(([shipmentId, pieces]) => ({ shipmentId, pieces })),
    })),
    pins: changed.length > 0 ? { add, unpinShipmentIds: Object.keys(pins) } : null,
  };
}

function SaveForm({ parent, draft, valid, history, refresh }: FinishProps): ReactNode {
  const router = useRouter();
  // The editor is left once it has saved.
  const save = useAction(SAVE, { reads: 'nothing' });
  const [saved, setSaved] = useState<ResultOf<typeof SAVE>['result']>();
  const planId = parent.plan.id;
  async function submit(form: FormData): Promise<void> {
    const result = await save.run({ ...inputOf(parent.id, draft), note: `${form.get('note')}` });
    if (!result) return refresh();
    history.forget();
    setSaved(result);
    if (!result.siblings?.length) router.push(planUrl(planId, result.version?.number));
  }

  if (saved?.version && saved.siblings?.length) {
    const { version, siblings } = saved;
    return (
      <div className="space-y-4">
        <Notice tone="warn">
          <p className="font-medium">Saved as version {version.number}, but you were not alone.</p>
          {siblings.map(({ number, author }) => (
            <p key={number}>
              {author.name} also adjusted version {parent.number}, and saved that as version {number}.
            </p>
          ))}
          <p>Nothing is lost, but your version does not have their changes.</p>
        </Notice>
        <div className="flex flex-wrap gap-2">
          <Link
            href={compareUrl(planId, [
              parent.number,
              ...siblings.slice(-2).map(({ number }) => number),
              version.number,
            ])}
            className="button primary"
          >
            Compare them
          </Link>
          <Link href={planUrl(planId, version.number)} className="button">
            Open version {version.number}
          </Link>
        </div>
      </div>
    );
  }
  return (
    <Form attempt={{ ...save, busy: save.busy || !valid || saved !== undefined }} submit="Save" onSubmit={submit}>
      {!valid && (
        <Notice tone="warn">
          A version must keep every rule. Mend what is marked in red first, or pin what matters and solve the rest.
        </Notice>
      )}
      <Fields
        specs={[
          { name: 'note', label: 'Note (optional)', hint: 'What changed and why, for whoever reviews it.', wide: true },
        ]}
      />
    </Form>
  );
}

function SolveRestForm({ parent, draft, valid, history }: FinishProps): ReactNode {
  const router = useRouter();
  const [save, pin, start] = [useAction(SAVE), useAction(UPDATE_PINS), useAction(START_RUN)];
  const [savedId, setSavedId] = useState<string>();
  const planId = parent.plan.id;
  const saving = valid && history.changed;

  /** The version to stay close to; undefined when the changes were refused. */
  async function store(): Promise<string | undefined> {
    const input = inputOf(parent.id, draft);
    if (saving) return (await save.run({ ...input, note: 'Before solving the rest.' }))?.version?.id;
    return !input.pins || (await pin.run({ planId, ...input.pins })) ? parent.id : undefined;
  }
  async function submit(): Promise<void> {
    const startFromVersionId = savedId ?? (await store());
    setSavedId(startFromVersionId);
    const started =
      startFromVersionId &&
      (await start.run({ planId, ...optionsOf(parent.run), algorithm: 'AUTO', startFromVersionId }));
    if (!started) return;
    if (saving) history.forget();
    router.push(`${planUrl(planId, parent.number)}&run=${started.run?.id}`);
  }
  const attempts = [save, pin, start];
  return (
    <Form
      attempt={{
        busy: attempts.some(({ busy }) => busy),
        faults: attempts.find(({ faults }) => faults.length > 0)?.faults ?? start.faults,
      }}
      submit="Solve"
      onSubmit={submit}
    >
      <p>
        Pinned shipments stay on their vehicles, in this solve and in later ones. Everything else may move, also onto a
        vehicle with pins. Of equally good plans, it takes the one that moves the least.
      </p>
      {!valid && (
        <Notice tone="warn">
          Your draft breaks a rule, so only its pins count. Its other moves are not saved, but stay in this editor.
        </Notice>
      )}
      {saving && <p className="text-muted">Your changes are first saved as a version of their own.</p>}
    </Form>
  );
}
