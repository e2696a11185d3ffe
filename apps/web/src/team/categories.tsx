import type { ReactNode } from 'react';
import { graphql, nodeOf } from '../api/graphql.ts';
import { useData } from '../api/use-data.ts';
import { CategoryEditor } from '../categories/category-editor.tsx';
import { DangerousGoodsForm } from '../categories/dangerous-goods-form.tsx';
import type { Pair } from '../categories/pairs.ts';
import { usePairUpdate } from '../categories/use-pair-update.ts';
import { counted } from '../format/figures.ts';
import { useTeam } from '../shell/session.ts';
import { DialogButton } from '../ui/dialog.tsx';
import { readFields } from '../ui/field-values.ts';
import { Fields, Form } from '../ui/form.tsx';
import { Loaded, Section } from '../ui/layout.tsx';

const CATEGORIES = graphql(`
  query Categories($teamId: ID!) {
    dangerousGoodsTable { notice classes { category name incompatibleWith } }
    node(id: $teamId) {
      __typename
      ... on Team {
        shipmentValues(field: CATEGORY, filter: { states: [OPEN, ALLOCATED] }, first: 1000) { value shipmentCount }
      }
    }
  }
`);

const { compare } = new Intl.Collator('en', { numeric: true });

export function Categories({ stored }: { stored: Pair[] }): ReactNode {
  const { id: teamId, may } = useTeam();
  const reading = useData(CATEGORIES, { teamId });
  const table = reading.data?.dangerousGoodsTable;
  const inUse = (reading.data && nodeOf(reading.data, 'Team')?.shipmentValues) ?? [];
  const counts = new Map(inUse.map(({ value, shipmentCount }) => [value, counted(shipmentCount, 'shipment')]));
  const classNames = new Map(table?.classes.map(({ category, name }) => [category, name]));
  const ruled = stored.flatMap(({ first, second }) => [first, second]);
  const categories = [...new Set([...ruled, ...counts.keys()])].sort(compare);
  const noteOf = (category: string): string =>
    [counts.get(category), classNames.get(category)].filter(Boolean).join(' · ');

  const actions = may('PLANNER') && table && (
    <>
      <DialogButton label="Dangerous goods" title="Start from the dangerous-goods table">
        {(close) => <DangerousGoodsForm table={table} stored={stored} close={close} />}
      </DialogButton>
      <DialogButton label="Add a pair" title="Keep two categories apart">
        {(close) => <PairForm suggestions={categories} close={close} />}
      </DialogButton>
    </>
  );
  return (
    <Section
      title="Incompatible categories"
      note="Shipments of a ticked pair of categories never share a vehicle."
      actions={actions}
    >
      <Loaded from={reading}>
        {() =>
          categories.length > 0 ? (
            <CategoryEditor stored={stored} categories={categories} noteOf={noteOf} />
          ) : (
            <p className="border-t border-line px-4 py-3 text-muted">
              No categories yet. Those of your shipments appear here, and so do pairs that are added.
            </p>
          )
        }
      </Loaded>
      {ruled.some((category) => classNames.has(category)) && (
        <p className="border-t border-line px-4 py-2 text-xs text-muted">Dangerous goods: {table?.notice}</p>
      )}
    </Section>
  );
}

function PairForm({ suggestions, close }: { suggestions: string[]; close(): void }): ReactNode {
  const { id: teamId } = useTeam();
  const update = usePairUpdate();
  const shared = { required: true, suggestions };
  const specs = [
    { name: 'first', label: 'Category', placeholder: 'food', hint: 'Spelt exactly as on the shipments.', ...shared },
    { name: 'second', label: 'Never with', placeholder: 'acid', ...shared },
  ];
  return (
    <Form
      attempt={update}
      submit="Add"
      onSubmit={async (form) => (await update.run({ teamId, add: [readFields(form, specs)] })) && close()}
    >
      <Fields specs={specs} />
    </Form>
  );
}
