import { type ReactNode, useState } from 'react';
import { graphql } from '../api/graphql.ts';
import { useAction } from '../api/use-action.ts';
import { useTeam } from '../shell/session.ts';
import { outcomeOf } from '../ui/bulk-outcome.ts';
import { type FieldSpec, readFields } from '../ui/field-values.ts';
import { Fields, Form } from '../ui/form.tsx';
import { type Suggestions, useSuggestions } from './use-suggestions.ts';

const UPDATE = graphql(`
  mutation BulkUpdateShipments($input: ShipmentsBulkUpdateInput!) {
    result: shipmentsBulkUpdate(input: $input) {
      outcome { selectedCount changedCount }
      userErrors { code field message }
    }
  }
`);

const hint = 'Empty clears it.';

const topicsOf = ({ customer, destination, category }: Suggestions): Record<string, FieldSpec[]> => ({
  Customer: [{ name: 'customer', label: 'New customer', hint, suggestions: customer }],
  Destination: [{ name: 'destination', label: 'New destination', hint, suggestions: destination }],
  'Ready date': [{ name: 'readyDate', label: 'Ready on', kind: 'date', hint }],
  'Due date': [{ name: 'dueDate', label: 'Due on', kind: 'date', hint }],
  Priority: [{ name: 'priority', label: 'New priority', kind: 'integer', placeholder: '0' }],
  Group: [{ name: 'group', label: 'New group', hint }],
  'Must load': [{ name: 'mustLoad', label: 'Must be loaded', kind: 'checkbox', hint: 'Unticked, they may stay.' }],
  Splitting: [{ name: 'splittable', label: 'May be split', kind: 'checkbox', hint: 'Unticked, each stays whole.' }],
  Categories: [
    { name: 'addCategories', label: 'Add categories', kind: 'tags', suggestions: category },
    { name: 'removeCategories', label: 'Remove categories', kind: 'tags', suggestions: category },
  ],
  'Required features': [
    { name: 'addRequires', label: 'Add features', kind: 'tags', placeholder: 'chilled' },
    { name: 'removeRequires', label: 'Remove features', kind: 'tags' },
  ],
});

export function BulkEditForm({ shipmentIds, done }: { shipmentIds: string[]; done(outcome: string): void }): ReactNode {
  const { id: teamId } = useTeam();
  const update = useAction(UPDATE);
  const topics = topicsOf(useSuggestions());
  const [chosen, setChosen] = useState<string[]>([]);
  const specs = chosen.flatMap((topic) => topics[topic]);

  async function submit(form: FormData): Promise<void> {
    const outcome = (await update.run({ teamId, shipmentIds, ...readFields<object>(form, specs) }))?.outcome;
    if (outcome) done(outcomeOf(outcome, 'Changed', 'shipment', 'already so, cancelled or dispatched'));
  }
  return (
    <Form attempt={update} submit="Change shipments" onSubmit={submit}>
      <fieldset>
        <legend className="mb-2 font-medium">What to change on all of them</legend>
        <div className="grid grid-cols-2 gap-2 sm:grid-cols-3">
          {Object.keys(topics).map((topic) => (
            <label key={topic} className="flex items-center gap-2">
              <input
                type="checkbox"
                className="size-4 shrink-0"
                checked={chosen.includes(topic)}
                onChange={({ target }) =>
                  setChosen(target.checked ? [...chosen, topic] : chosen.filter((other) => other !== topic))
                }
              />
              {topic}
            </label>
          ))}
        </div>
      </fieldset>
      <Fields specs={specs} values={{ mustLoad: true, splittable: true }} />
      <p className="text-muted">If their destination or rules change, plans that load them must be solved again.</p>
    </Form>
  );
}
