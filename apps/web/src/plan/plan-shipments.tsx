import { type ReactNode, useState } from 'react';
import { graphql, nodeOf } from '../api/graphql.ts';
import { useAction } from '../api/use-action.ts';
import { useData } from '../api/use-data.ts';
import { counted } from '../format/figures.ts';
import { SHIPMENT_PAGE, useShipmentView } from '../shipments/shipment-list.ts';
import { type Picked, ShipmentPicker } from '../shipments/shipment-picker.tsx';
import { ShipmentTable } from '../shipments/shipment-table.tsx';
import { DialogButton } from '../ui/dialog.tsx';
import { Fields, Form } from '../ui/form.tsx';
import { Loaded } from '../ui/layout.tsx';
import { SearchBox } from '../ui/list-controls.tsx';
import { Faults } from '../ui/notice.tsx';
import { PinForm, Pins } from './pins.tsx';
import { type Plan, UPDATE_PLAN, useMayChange } from './plan.ts';

const SHIPMENTS = graphql(
  `
  query PlanShipments($planId: ID!, $search: String, $sortBy: ShipmentSortKey!, $direction: SortDirection!, $after: String) {
    node(id: $planId) {
      __typename
      ... on Plan {
        shipments(filter: { search: $search }, sortBy: $sortBy, direction: $direction, after: $after) { ...ShipmentPage }
      }
    }
  }
`,
  [SHIPMENT_PAGE],
);

/** What the next run of the plan gets. */
export function PlanShipments({ plan }: { plan: Plan }): ReactNode {
  const planId = plan.id;
  const planner = useMayChange(plan);
  const shipments = useData(SHIPMENTS, { planId, ...useShipmentView() });
  const remove = useAction(UPDATE_PLAN);
  const [selected, setSelected] = useState<Picked[]>([]);
  const selectedIds = selected.map(({ id }) => id);
  const done = (): void => setSelected([]);
  return (
    <>
      <Pins plan={plan} />
      <div className="flex flex-wrap gap-2">
        <SearchBox label="Search this plan" />
        <div className="ml-auto flex flex-wrap gap-2">
          {selected.length > 0 && (
            <>
              <DialogButton label={`Pin ${selected.length}`} title={`Pin ${counted(selected.length, 'shipment')}`}>
                {() => <PinForm plan={plan} shipmentIds={selectedIds} done={done} />}
              </DialogButton>
              <button
                type="button"
                className="button"
                onClick={async () => (await remove.run({ planId, removeShipmentIds: selectedIds })) && done()}
              >
                Take {selected.length} out
              </button>
            </>
          )}
          {planner && (
            <DialogButton label="Add shipments" title="Add shipments to this plan">
              {(close) => <AddForm planId={planId} close={close} />}
            </DialogButton>
          )}
        </div>
      </div>
      <Faults faults={remove.faults} />
      <Loaded from={shipments}>
        {(data) => {
          const page = nodeOf(data, 'Plan')?.shipments;
          return (
            <div className="card">
              {page && <ShipmentTable page={page} selected={selected} onSelect={setSelected} />}
            </div>
          );
        }}
      </Loaded>
      {planner && (
        <p className="text-muted">
          Select shipments to pin them to a vehicle or take them out. Changes count from the next solve.
        </p>
      )}
    </>
  );
}

function AddForm({ planId, close }: { planId: string; close(): void }): ReactNode {
  const add = useAction(UPDATE_PLAN);
  const [picked, setPicked] = useState<Picked[]>([]);
  async function submit(form: FormData): Promise<void> {
    const addShipmentIds = picked.map(({ id }) => id);
    if (await add.run({ planId, addShipmentIds, addReadyShipments: form.has('addReadyShipments') })) close();
  }
  return (
    <Form attempt={add} submit="Add" onSubmit={submit}>
      <ShipmentPicker label="Shipments" picked={picked} onChange={setPicked} />
      <Fields
        specs={[
          {
            name: 'addReadyShipments',
            label: 'Every open shipment that is ready by the departure date',
            kind: 'checkbox',
            wide: true,
          },
        ]}
      />
    </Form>
  );
}
