'use client';
import { Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { graphql, nodeOf } from '../api/graphql.ts';
import { useAction } from '../api/use-action.ts';
import { useData } from '../api/use-data.ts';
import { daysFromToday } from '../format/dates.ts';
import { counted } from '../format/figures.ts';
import { ImportButton } from '../import/import-button.tsx';
import { NewPlanButton } from '../plans/new-plan-button.tsx';
import { useTeam } from '../shell/session.ts';
import { DialogButton } from '../ui/dialog.tsx';
import { Form } from '../ui/form.tsx';
import { Empty, Loaded, Page } from '../ui/layout.tsx';
import { Filter, SearchBox } from '../ui/list-controls.tsx';
import { useView } from '../ui/use-view.ts';
import { ExampleButton } from './example-button.tsx';
import { ShipmentForm } from './shipment-form.tsx';
import { SHIPMENT_PAGE, useShipmentView } from './shipment-list.ts';
import type { Picked } from './shipment-picker.tsx';
import { namesOf, ShipmentTable } from './shipment-table.tsx';

const SHIPMENTS = graphql(
  `
  query Shipments(
    $teamId: ID!, $filter: ShipmentFilter, $sortBy: ShipmentSortKey!, $direction: SortDirection!, $after: String
  ) {
    node(id: $teamId) {
      __typename
      ... on Team {
        batches(first: 100) { nodes { id name } }
        shipments(filter: $filter, sortBy: $sortBy, direction: $direction, after: $after) { ...ShipmentPage }
      }
    }
  }
`,
  [SHIPMENT_PAGE],
);
const CANCEL = graphql(`
  mutation CancelShipments($input: ShipmentsCancelInput!) {
    result: shipmentsCancel(input: $input) { userErrors { code field message } }
  }
`);

const STATES = { OPEN: 'Open', ALLOCATED: 'Allocated', CANCELLED: 'Cancelled', ANY: 'Any state' };

export function ShipmentsPage(): ReactNode {
  const { id: teamId, may } = useTeam();
  const view = useView();
  const { search, ...order } = useShipmentView();
  const state = view.choice('state', STATES);
  const filter = { search, states: state === 'ANY' ? null : [state], batchId: view.get('batch') };
  const shipments = useData(SHIPMENTS, { teamId, filter, ...order });
  const [selected, setSelected] = useState<Picked[]>([]);
  const batches = (shipments.data && nodeOf(shipments.data, 'Team')?.batches.nodes) ?? [];
  // One batch a day, so that a reference typed twice is noticed.
  const batchName = `Added by hand, ${daysFromToday(0)}`;
  const batchId = batches.find(({ name }) => name === batchName)?.id;

  const actions = may('PLANNER') && (
    <>
      <ImportButton kind="shipments" />
      <DialogButton
        label={
          <>
            <Plus aria-hidden /> Add shipment
          </>
        }
        title="Add a shipment"
      >
        {(close) => <ShipmentForm batch={batchId ? { batchId } : { batchName }} close={close} />}
      </DialogButton>
    </>
  );
  return (
    <Page title="Shipments" note="A shipment stays open until an approved plan holds all its pieces." actions={actions}>
      <Loaded from={shipments}>
        {(data) => {
          const team = nodeOf(data, 'Team');
          if (!team || batches.length === 0)
            return (
              <Empty
                title="No shipments yet"
                note="Upload a CSV file, add one by hand, or try the source paper’s 42 shipments."
                actions={may('PLANNER') && <ExampleButton />}
              />
            );
          const batchNames = Object.fromEntries(batches.map(({ id, name }) => [id, name]));
          return (
            <>
              <div className="flex flex-wrap gap-2">
                <SearchBox label="Search shipments" />
                <Filter name="state" label="State" options={STATES} />
                <Filter name="batch" label="Batch" options={{ '': 'Any batch', ...batchNames }} />
                {selected.length > 0 && (
                  <div className="ml-auto flex gap-2">
                    <DialogButton
                      label={`Cancel ${selected.length}`}
                      title={`Cancel ${counted(selected.length, 'shipment')}?`}
                    >
                      {() => <CancelForm shipments={selected} done={() => setSelected([])} />}
                    </DialogButton>
                    <NewPlanButton shipmentIds={selected.map(({ id }) => id)} />
                  </div>
                )}
              </div>
              <div className="card">
                <ShipmentTable page={team.shipments} selected={selected} onSelect={setSelected} />
              </div>
            </>
          );
        }}
      </Loaded>
    </Page>
  );
}

function CancelForm({ shipments, done }: { shipments: Picked[]; done(): void }): ReactNode {
  const { id: teamId } = useTeam();
  const cancel = useAction(CANCEL);
  const shipmentIds = shipments.map(({ id }) => id);
  return (
    <Form
      attempt={cancel}
      submit="Cancel shipments"
      onSubmit={async () => (await cancel.run({ teamId, shipmentIds })) && done()}
    >
      <p className="font-medium">{namesOf(shipments)}</p>
      <p>No later run loads them, and plans that already do must be solved again. This cannot be undone.</p>
    </Form>
  );
}
