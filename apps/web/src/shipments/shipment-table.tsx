import type { ApolloClient } from '@apollo/client';
import { type ReactNode, useState } from 'react';
import { counted } from '../format/figures.ts';
import { useUnits } from '../format/units.ts';
import { useTeam } from '../shell/session.ts';
import { StateBadge } from '../ui/badge.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { Pager, SortHeading, Table } from '../ui/list-controls.tsx';
import { SelectAll } from '../ui/select-all.tsx';
import { SelectionLine, someOf, useTickBoxes } from '../ui/selection.tsx';
import { SHIPMENT_COLUMNS } from './shipment-columns.tsx';
import { ShipmentForm } from './shipment-form.tsx';
import { type Shipment, type ShipmentPage, useShipmentView } from './shipment-list.ts';
import type { Picked } from './shipment-picker.tsx';

interface ShipmentTableProps {
  page: ShipmentPage;
  /** What is ticked, on any page and under any search. */
  selected: Picked[];
  onSelect(selected: Picked[]): void;
  /** With it, everything that matches can be selected at once. */
  matchingIds?(client: ApolloClient): Promise<string[]>;
  /** What can be done with the selection. */
  actions?: ReactNode;
}

export function ShipmentTable({ page, selected, onSelect, matchingIds, actions }: ShipmentTableProps): ReactNode {
  const planner = useTeam().may('PLANNER');
  const units = useUnits();
  const order = useShipmentView();
  const [editing, setEditing] = useState<Shipment>();
  const tickBox = useTickBoxes(selected, onSelect);
  const { nodes, totalCount, totals, pageInfo } = page;
  const columns = SHIPMENT_COLUMNS.filter(
    ({ sortBy, cell }) => sortBy === order.sortBy || nodes.some((shipment) => cell(shipment, units) !== null),
  );

  const ticked = nodes.filter((row) => selected.some(({ id }) => id === row.id)).length;

  function selectAll(ids: string[]): void {
    const references = new Map(nodes.map(({ id, reference }) => [id, reference]));
    onSelect(ids.map((id) => ({ id, reference: references.get(id) ?? '' })));
  }
  const head = (
    <>
      {planner && <th className="w-8">{tickBox({ label: 'Select this page', rows: nodes })}</th>}
      <SortHeading order={order} by="REFERENCE">
        Reference
      </SortHeading>
      {columns.map(({ heading, sortBy, className }) =>
        sortBy ? (
          <SortHeading key={heading} order={order} by={sortBy} figure={className === 'figure'}>
            {heading}
          </SortHeading>
        ) : (
          <th key={heading}>{heading}</th>
        ),
      )}
      <th>State</th>
    </>
  );
  return (
    <>
      <SelectionLine
        unseen={selected.length - ticked}
        names={selected.map(({ reference }) => reference)}
        clear={() => onSelect([])}
        actions={actions}
      >
        {matchingIds && totalCount > nodes.length && (selected.length !== totalCount || ticked < nodes.length) && (
          <SelectAll count={totalCount} readIds={matchingIds} onSelect={selectAll} />
        )}
      </SelectionLine>
      <Table label="shipments" head={head} stacked>
        {nodes.map((shipment) => {
          const { id, reference, description, state } = shipment;
          const editable = planner && (state === 'OPEN' || state === 'ALLOCATED');
          return (
            <tr key={id}>
              {planner && <td className="tick">{tickBox({ label: `Select ${reference}`, rows: [shipment] })}</td>}
              <td className="lead min-w-32 max-w-60">
                {editable ? (
                  <button
                    type="button"
                    className="link min-w-6 max-w-full text-left"
                    aria-label={`Edit ${reference}`}
                    onClick={() => setEditing(shipment)}
                  >
                    {reference}
                  </button>
                ) : (
                  reference
                )}
                {description && (
                  <div className="line-clamp-2 text-xs text-muted" title={description}>
                    {description}
                  </div>
                )}
              </td>
              {columns.map(({ heading, className, cell }) => (
                <td key={heading} className={className}>
                  {cell(shipment, units)}
                </td>
              ))}
              <td className="corner">
                <StateBadge state={state} />
              </td>
            </tr>
          );
        })}
      </Table>
      <Pager pageInfo={pageInfo}>
        {totalCount === 0
          ? 'No shipments match.'
          : `${counted(totalCount, 'shipment')} · ${units.weight(totals.weightKg)} · ${units.volume(totals.volumeM3)}`}
      </Pager>
      {editing && (
        <Dialog title={`Edit ${editing.reference}`} onClose={() => setEditing(undefined)}>
          <ShipmentForm shipment={editing} close={() => setEditing(undefined)} />
        </Dialog>
      )}
    </>
  );
}

export const namesOf = (shipments: Picked[]): string => someOf(shipments.map(({ reference }) => reference));
