import type { ReactNode } from 'react';
import { counted, decimal } from '../format/figures.ts';
import type { Units } from '../format/units.ts';
import { Badges } from '../ui/badge.tsx';
import type { Shipment, ShipmentOrder } from './shipment-list.ts';

export interface ShipmentColumn {
  heading: string;
  sortBy?: ShipmentOrder['sortBy'];
  className: string;
  /** Null where the shipment has nothing to show. */
  cell(shipment: Shipment, units: Units): ReactNode;
}

const DAY = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeZone: 'UTC' });
const shortDay = (date: string | null): string | null => date && DAY.format(new Date(date));

const DATE = 'whitespace-nowrap tabular-nums';

/** Between the reference and the state. */
export const SHIPMENT_COLUMNS: ShipmentColumn[] = [
  { heading: 'Weight', sortBy: 'WEIGHT', className: 'figure', cell: ({ weightKg }, { weight }) => weight(weightKg) },
  { heading: 'Volume', sortBy: 'VOLUME', className: 'figure', cell: ({ volumeM3 }, { volume }) => volume(volumeM3) },
  { heading: 'Pieces', sortBy: 'PIECES', className: 'figure', cell: piecesOf },
  { heading: 'Customer', sortBy: 'CUSTOMER', className: 'under min-w-40 max-w-48', cell: ({ customer }) => customer },
  { heading: 'Destination', sortBy: 'DESTINATION', className: 'max-w-44', cell: ({ destination }) => destination },
  { heading: 'Ready', sortBy: 'READY_DATE', className: DATE, cell: ({ readyDate }) => shortDay(readyDate) },
  { heading: 'Due', sortBy: 'DUE_DATE', className: DATE, cell: ({ dueDate }) => shortDay(dueDate) },
  { heading: 'Rules', className: 'wide min-w-32 max-w-72', cell: rulesOf },
];

function piecesOf({ state, pieces, allocatedPieces }: Shipment): string {
  const open = state === 'OPEN' && allocatedPieces > 0 ? `${decimal(pieces - allocatedPieces)} open of ` : '';
  return open + decimal(pieces);
}

function rulesOf(shipment: Shipment, { floor, size }: Units): ReactNode {
  const { mustLoad, priority, splittable, group, loadingMetres, categories, requires, conflictsWith } = shipment;
  const foes =
    conflictsWith.length > 2
      ? counted(conflictsWith.length, 'other')
      : conflictsWith.map(({ reference }) => reference).join(', ');
  const labels = [
    mustLoad && 'Must load',
    priority > 0 && `Priority ${priority}`,
    splittable && 'Splittable',
    group && `Group ${group}`,
    loadingMetres > 0 && floor(loadingMetres),
    size(shipment),
    ...categories,
    ...requires.map((feature) => `Needs ${feature}`),
    foes !== '' && `Not with ${foes}`,
  ];
  return labels.some(Boolean) ? <Badges labels={labels} /> : null;
}
