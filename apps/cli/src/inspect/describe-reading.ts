import type { SheetIssue, SheetReading, SheetShipment } from '@loadwright/sheets';
import { counted, figure } from '../terminal/figures.ts';
import { paragraphs, type TableColumn, table } from '../terminal/table.ts';

const COLUMNS: TableColumn<SheetShipment>[] = [
  { title: 'Row', cell: ({ metadata }) => String(metadata.row), alignRight: true },
  { title: 'Reference', cell: ({ id }) => id },
  { title: 'Weight kg', cell: ({ weightKg }) => figure(weightKg), alignRight: true },
  { title: 'Volume m³', cell: ({ volumeM3 }) => figure(volumeM3), alignRight: true },
  { title: 'Floor m', cell: ({ loadingMetres }) => (loadingMetres ? figure(loadingMetres) : ''), alignRight: true },
  { title: 'Pieces', cell: ({ pieces }) => figure(pieces), alignRight: true },
  { title: 'Description', cell: ({ description = '' }) => description },
  { title: 'Customer', cell: ({ metadata }) => metadata.customer ?? '' },
  { title: 'Destination', cell: ({ destination = '' }) => destination },
  { title: 'Ready', cell: ({ metadata }) => metadata.readyDate ?? '' },
  { title: 'Due', cell: ({ metadata }) => metadata.dueDate ?? '' },
  { title: 'Rules', cell: rulesOf },
];

export function describeReading({ shipments, warnings, errors }: SheetReading): string[] {
  const total = (key: 'weightKg' | 'volumeM3'): string => figure(shipments.reduce((sum, line) => sum + line[key], 0));
  const totals = shipments.length > 0 ? `: ${total('weightKg')} kg, ${total('volumeM3')} m³` : '';
  const read = `${counted(shipments.length, 'shipment')} read${totals}.`;
  return paragraphs(
    table(COLUMNS, shipments),
    warnings.map((warning) => issueLine('Warning', warning)),
    errors.map((error) => issueLine('Error', error)),
    [errors.length > 0 ? `${read} Mend ${counted(errors.length, 'error')} before planning with this sheet.` : read],
  );
}

/** `row 4, weight_kg`. Empty for the file as a whole. */
export function placeOf({ row, column }: SheetIssue): string {
  return [row && `row ${row}`, column].filter(Boolean).join(', ');
}

export function issueLine(kind: 'Warning' | 'Error', issue: SheetIssue): string {
  const place = placeOf(issue);
  return `${kind}${place && ` in ${place}`}: ${issue.message}`;
}

function rulesOf(shipment: SheetShipment): string {
  const { mustLoad, splittable, priority, group, lengthM, widthM, heightM } = shipment;
  const listed = (label: string, names: string[]): string => (names.length > 0 ? `${label} ${names.join(', ')}` : '');
  const size = [lengthM, widthM, heightM];
  const pins = shipment.pinnedTo.map(({ vehicle, unit, pieces }) => `${vehicle}#${unit}${pieces ? `:${pieces}` : ''}`);
  return [
    mustLoad && 'must load',
    splittable && 'splittable',
    priority && `priority ${priority}`,
    group && `group ${group}`,
    listed('is', shipment.categories),
    listed('not with', shipment.conflictsWith),
    listed('needs', shipment.requires),
    listed('pinned to', pins),
    size.some(Boolean) && `${size.map((metres) => metres ?? '?').join(' × ')} m`,
  ]
    .filter(Boolean)
    .join('; ');
}
