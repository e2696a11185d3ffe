import { type Measure, type Unit, unitsOf } from './units.ts';

/** What a field's cells hold. */
export type CellKind =
  | 'text'
  | 'quantity'
  | 'dimensions'
  | 'number'
  | 'money'
  | 'share'
  | 'count'
  | 'flag'
  | 'list'
  | 'pins'
  | 'date'
  | 'object';

export interface FieldFacts {
  /** For a drop-down. */
  label: string;
  /** The canonical heading, which is always read as this field. */
  heading: string;
  kind: CellKind;
  measure?: Measure;
  /** What its column may be in. Empty for a field without a unit. */
  units: Unit[];
  /** Its column may be for one piece or for the whole line. */
  hasBasis: boolean;
}

function plain(label: string, heading: string, kind: CellKind): FieldFacts {
  return { label, heading, kind, units: [], hasBasis: false };
}

function measured(label: string, heading: string, measure: Measure, more?: Partial<FieldFacts>): FieldFacts {
  return { ...plain(label, heading, 'quantity'), measure, units: unitsOf(measure), ...more };
}

const SIZES = {
  lengthM: measured('Length', 'length_m', 'length'),
  widthM: measured('Width', 'width_m', 'length'),
  heightM: measured('Height', 'height_m', 'length'),
  dimensions: measured('Length × width × height', 'dimensions_m', 'length', { kind: 'dimensions' }),
};

/** What a column of a shipment list can be. */
export const SHIPMENT_FIELDS = {
  id: plain('Reference', 'reference', 'text'),
  description: plain('Description', 'description', 'text'),
  customer: plain('Customer', 'customer', 'text'),
  destination: plain('Destination', 'destination', 'text'),
  weightKg: measured('Weight', 'weight_kg', 'weight', { hasBasis: true }),
  volumeM3: measured('Volume', 'volume_m3', 'volume', { hasBasis: true }),
  loadingMetres: measured('Loading metres', 'loading_metres', 'length', { hasBasis: true }),
  pieces: plain('Pieces', 'pieces', 'number'),
  ...SIZES,
  readyDate: plain('Ready date', 'ready_date', 'date'),
  dueDate: plain('Due date', 'due_date', 'date'),
  priority: plain('Priority', 'priority', 'number'),
  mustLoad: plain('Must load', 'must_load', 'flag'),
  splittable: plain('Splittable', 'splittable', 'flag'),
  group: plain('Group', 'group', 'text'),
  categories: plain('Categories', 'categories', 'list'),
  hazardClass: plain('Dangerous-goods class', 'imdg_class', 'list'),
  requires: plain('Requires', 'requires', 'list'),
  conflictsWith: plain('Conflicts with', 'conflicts_with', 'list'),
  pinnedTo: plain('Pinned to', 'pinned_to', 'pins'),
  metadata: plain('Metadata', 'metadata', 'object'),
} satisfies Record<string, FieldFacts>;

/** What a column of a vehicle list can be. */
export const VEHICLE_FIELDS = {
  id: plain('Name', 'name', 'text'),
  maxWeightKg: measured('Payload', 'max_weight_kg', 'weight'),
  maxVolumeM3: measured('Volume', 'max_volume_m3', 'volume'),
  maxLoadingMetres: measured('Loading metres', 'max_loading_metres', 'length'),
  count: plain('Count', 'count', 'count'),
  cost: plain('Cost', 'cost', 'money'),
  weightFactor: plain('Usable share of the payload', 'weight_factor', 'share'),
  volumeFactor: plain('Usable share of the volume', 'volume_factor', 'share'),
  minWeightKg: measured('Minimum weight', 'min_weight_kg', 'weight'),
  minVolumeM3: measured('Minimum volume', 'min_volume_m3', 'volume'),
  features: plain('Features', 'features', 'list'),
  ...SIZES,
  maxDestinations: plain('Most destinations', 'max_destinations', 'number'),
  metadata: plain('Metadata', 'metadata', 'object'),
} satisfies Record<string, FieldFacts>;

export type ShipmentField = keyof typeof SHIPMENT_FIELDS;
export type VehicleField = keyof typeof VEHICLE_FIELDS;
export type Field = ShipmentField | VehicleField;

/** For code that serves both lists. The two differ only in the label and heading of `id`. */
export const FIELDS: Record<Field, FieldFacts> = { ...VEHICLE_FIELDS, ...SHIPMENT_FIELDS };
