import type { SheetShipment, SheetVehicle } from '@loadwright/sheets';
import { figure, percent } from '../terminal/figures.ts';
import type { TableColumn } from '../terminal/table.ts';

export const SHIPMENT_COLUMNS: TableColumn<SheetShipment>[] = [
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

const optional = (value: number | undefined): string => (value === undefined ? '' : figure(value));

export const VEHICLE_COLUMNS: TableColumn<SheetVehicle>[] = [
  { title: 'Row', cell: ({ metadata }) => String(metadata.row), alignRight: true },
  { title: 'Name', cell: ({ id }) => id },
  { title: 'Payload kg', cell: ({ maxWeightKg }) => figure(maxWeightKg), alignRight: true },
  { title: 'Volume m³', cell: ({ maxVolumeM3 }) => figure(maxVolumeM3), alignRight: true },
  { title: 'Floor m', cell: ({ maxLoadingMetres }) => optional(maxLoadingMetres), alignRight: true },
  { title: 'Count', cell: ({ count }) => (count === null ? 'any' : optional(count)), alignRight: true },
  { title: 'Cost', cell: ({ cost }) => optional(cost), alignRight: true },
  { title: 'Limits', cell: limitsOf },
];

function limitsOf(vehicle: SheetVehicle): string {
  const { weightFactor, volumeFactor, minWeightKg, minVolumeM3, features, maxDestinations } = vehicle;
  return [
    weightFactor < 1 && `${percent(weightFactor)} of the payload`,
    volumeFactor < 1 && `${percent(volumeFactor)} of the volume`,
    minWeightKg && `at least ${figure(minWeightKg)} kg`,
    minVolumeM3 && `at least ${figure(minVolumeM3)} m³`,
    features.length > 0 && `has ${features.join(', ')}`,
    maxDestinations && `destinations ${maxDestinations}`,
    sizeOf(vehicle),
  ]
    .filter(Boolean)
    .join('; ');
}

function sizeOf({ lengthM, widthM, heightM }: SheetShipment | SheetVehicle): string {
  const size = [lengthM, widthM, heightM];
  return size.some(Boolean) ? `${size.map((metres) => metres ?? '?').join(' × ')} m` : '';
}

function rulesOf(shipment: SheetShipment): string {
  const { mustLoad, splittable, priority, group } = shipment;
  const listed = (label: string, names: string[]): string => (names.length > 0 ? `${label} ${names.join(', ')}` : '');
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
    sizeOf(shipment),
  ]
    .filter(Boolean)
    .join('; ');
}
