import type { ReactNode } from 'react';
import { graphql } from '../api/graphql.ts';
import { useAction } from '../api/use-action.ts';
import { useTeam } from '../shell/session.ts';
import { DialogButton } from '../ui/dialog.tsx';
import { type FieldSpec, readFields } from '../ui/field-values.ts';
import { Fields, Form } from '../ui/form.tsx';
import { Section } from '../ui/layout.tsx';
import { Faults } from '../ui/notice.tsx';

const UPDATE_PAIRS = graphql(`
  mutation UpdateIncompatibleCategories($input: TeamIncompatibleCategoriesUpdateInput!) {
    result: teamIncompatibleCategoriesUpdate(input: $input) { userErrors { code field message } }
  }
`);

interface Pair {
  first: string;
  second: string;
}

const FIELDS: FieldSpec[] = [
  { name: 'first', label: 'Category', placeholder: 'food', required: true, hint: 'Spelt exactly as on the shipments.' },
  { name: 'second', label: 'Never with', placeholder: 'acid', required: true },
];

export function Categories({ stored }: { stored: Pair[] }): ReactNode {
  const { id: teamId, may } = useTeam();
  const add = useAction(UPDATE_PAIRS);
  const remove = useAction(UPDATE_PAIRS);
  const pairs = stored.map(({ first, second }) => ({ first, second }));
  const addButton = may('PLANNER') && (
    <DialogButton label="Add a pair" title="Keep two categories apart">
      {(close) => (
        <Form
          attempt={add}
          submit="Add"
          onSubmit={async (form) => (await add.run({ teamId, add: [readFields(form, FIELDS)] })) && close()}
        >
          <Fields specs={FIELDS} />
        </Form>
      )}
    </DialogButton>
  );
  return (
    <Section
      title="Incompatible categories"
      note="Shipments of these categories never share a vehicle."
      actions={addButton}
    >
      <Faults faults={remove.faults} />
      <ul>
        {pairs.map((pair) => (
          <li key={JSON.stringify(pair)} className="flex justify-between gap-3 border-t border-line px-4 py-2">
            <span className="min-w-0">
              {pair.first} <span className="text-muted">never with</span> {pair.second}
            </span>
            {may('PLANNER') && (
              <button type="button" className="link" onClick={() => remove.run({ teamId, remove: [pair] })}>
                Remove
              </button>
            )}
          </li>
        ))}
      </ul>
    </Section>
  );
}
