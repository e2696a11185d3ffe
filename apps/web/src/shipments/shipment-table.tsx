import { type ReactNode, useState } from 'react';
import { day } from '../format/dates.ts';
import { counted, decimal, kg, ldm, m3, size } from '../format/figures.ts';
import { useTeam } from '../shell/session.ts';
import { Badges, StateBadge } from '../ui/badge.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { Pager, SortHeading, Table } from '../ui/list-controls.tsx';
import { ShipmentForm } from './shipment-form.tsx';
import { type Shipment, type ShipmentPage, useShipmentView } from './shipment-list.ts';
import type { Picked } from './shipment-picker.tsx';

interface ShipmentTableProps {
  page: ShipmentPage;
  /** What is ticked, on any page and under any search. */
  selected: Picked[];
  onSelect(selected: Picked[]): void;
}

export function ShipmentTable({ page, selected, onSelect }: ShipmentTableProps): ReactNode {
  const planner = useTeam().may('PLANNER');
  const order = useShipmentView();
  const [editing, setEditing] = useState<Shipment>();
  const { nodes, totalCount, totals, pageInfo } = page;

  const among = (list: Picked[], { id }: Picked): boolean => list.some((other) => other.id === id);
  const tickBox = (label: string, rows: Picked[]): ReactNode => (
    <input
      type="checkbox"
      className="block size-4"
      aria-label={label}
      checked={rows.length > 0 && rows.every((row) => among(selected, row))}
      onChange={({ target }) =>
        onSelect([...selected.filter((entry) => !among(rows, entry)), ...(target.checked ? rows : [])])
      }
    />
  );
  const head = (
    <>
      {planner && <th className="w-8">{tickBox('Select this page', nodes)}</th>}
      <SortHeading order={order} by="REFERENCE">
        Reference
      </SortHeading>
      <SortHeading order={order} by="WEIGHT" figure>
        Weight
      </SortHeading>
      <SortHeading order={order} by="VOLUME" figure>
        Volume
      </SortHeading>
      <th className="figure">Pieces</th>
      <th>Details</th>
      <th>Rules</th>
      <th>State</th>
    </>
  );
  return (
    <>
      {selected.length > 0 && (
        <p className="border-b border-line px-4 py-2">
          Selected: {namesOf(selected)}.{' '}
          <button type="button" className="link" onClick={() => onSelect([])}>
            Clear
          </button>
        </p>
      )}
      <Table label="shipments" head={head}>
        {nodes.map((shipment) => {
          const { id, reference, state, pieces, allocatedPieces } = shipment;
          const editable = planner && (state === 'OPEN' || state === 'ALLOCATED');
          return (
            <tr key={id}>
              {planner && <td>{tickBox(`Select ${reference}`, [shipment])}</td>}
              <td className="max-w-60">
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
              </td>
              <td className="figure">{kg(shipment.weightKg)}</td>
              <td className="figure">{m3(shipment.volumeM3)}</td>
              <td className="figure">
                {state === 'OPEN' && allocatedPieces > 0 && `${decimal(pieces - allocatedPieces)} open of `}
                {decimal(pieces)}
              </td>
              <td className="min-w-40 max-w-80 text-muted">{detailsOf(shipment)}</td>
              <td className="min-w-32 max-w-72">
                <Badges labels={rulesOf(shipment)} />
              </td>
              <td>
                <StateBadge state={state} />
              </td>
            </tr>
          );
        })}
      </Table>
      <Pager pageInfo={pageInfo}>
        {totalCount === 0
          ? 'No shipments match.'
          : `${counted(totalCount, 'shipment')} · ${kg(totals.weightKg)} · ${m3(totals.volumeM3)}`}
      </Pager>
      {editing && (
        <Dialog title={`Edit ${editing.reference}`} onClose={() => setEditing(undefined)}>
          <ShipmentForm shipment={editing} close={() => setEditing(undefined)} />
        </Dialog>
      )}
    </>
  );
}

const MOST_NAMES = 12;

export function namesOf(shipments: Picked[]): string {
  const names = shipments.slice(0, MOST_NAMES).map(({ reference }) => reference);
  return names.join(', ') + (shipments.length > MOST_NAMES ? ` and ${shipments.length - MOST_NAMES} more` : '');
}

function detailsOf({ description, customer, destination, readyDate, dueDate }: Shipment): string {
  const dates = [readyDate && `ready ${day(readyDate)}`, dueDate && `due ${day(dueDate)}`];
  return [description, customer, destination && `to ${destination}`, ...dates].filter(Boolean).join(' · ');
}

function rulesOf(shipment: Shipment): (string | false | null)[] {
  const { mustLoad, priority, splittable, group, loadingMetres, categories, requires, conflictsWith } = shipment;
  const foes =
    conflictsWith.length > 2
      ? counted(conflictsWith.length, 'other')
      : conflictsWith.map(({ reference }) => reference).join(', ');
  return [
    mustLoad && 'Must load',
    priority > 0 && `Priority ${priority}`,
    splittable && 'Splittable',
    group && `Group ${group}`,
    loadingMetres > 0 && ldm(loadingMetres),
    size(shipment),
    ...categories,
    ...requires.map((feature) => `Needs ${feature}`),
    foes !== '' && `Not with ${foes}`,
  ];
}
