import type { ShipmentField, VehicleField } from '../../fields/catalogue.ts';
import type { TableCell } from '../table.ts';

/** A template's columns: what each takes, and its cell in each of two example rows. */
export type TemplateColumns<Field extends string> = { [Key in Field]?: [advice: string, ...examples: TableCell[]] };

const SHIPMENTS: TemplateColumns<ShipmentField> = {
  id: ['Required, and different on each row.', 'EXAMPLE-1', 'EXAMPLE-2'],
  description: ['What it is.', 'Cheese on Euro pallets', 'Spare parts'],
  weightKg: ['Required. The gross weight of the whole row, not of one piece.', 1800, 42.5],
  volumeM3: ['Required. The volume of the whole row.', 4.32, 0.25],
  pieces: ['Pallets, cartons or other handling units. Empty is 1.', 3, 1],
  loadingMetres: ['The floor length of the whole row: 0.4 for each Euro pallet.', 1.2],
  lengthM: ['Of one piece, which may be turned on the floor.', 1.2],
  widthM: ['Of one piece.', 0.8],
  heightM: ['Of one piece, which stays upright.', 1.5],
  customer: ['Whom it is for.', 'Example Foods'],
  destination: ['Where it goes. A vehicle can limit its destinations.', 'Leipzig', 'Erfurt'],
  readyDate: ['Plans for earlier dates do not suggest it. Write year, month and day.', new Date('2030-01-14')],
  dueDate: ['When it should have left.', new Date('2030-01-16')],
  priority: ['A whole number. When not all fits, higher goes first. Empty is 0.', 1],
  mustLoad: ['With yes, there is no plan without it.', 'yes', 'no'],
  splittable: ['With yes, its pieces may go on several vehicles, or partly stay.', 'yes', 'no'],
  group: ['Rows of one group travel on one vehicle, or all stay.'],
  categories: ['Parted by semicolons. The team says which categories never share a vehicle.', 'food'],
  requires: ['Features that its vehicle must have, parted by semicolons.', 'chilled'],
  conflictsWith: ['References in this file that it never travels with, parted by semicolons.', null, 'EXAMPLE-1'],
};

const VEHICLES: TemplateColumns<VehicleField> = {
  id: ['Required, and different on each row.', 'Example curtainsider', 'Example reefer'],
  maxWeightKg: ['Required. The rated payload.', 24_500, 9000],
  maxVolumeM3: ['Required. The rated volume.', 90, 40],
  count: ['Departures a day. Write any for a vehicle that is hired as needed.', 'any', 2],
  cost: ['Of using one, in the currency of the team.', 920, 610],
  maxLoadingMetres: ['The floor length. Empty is no limit.', 13.6, 7.2],
  weightFactor: ['The usable share of the payload, from 0 to 1. Empty is all of it.', 1, 1],
  volumeFactor: ['The usable share of the volume, from 0 to 1. Boxes never fill all of it.', 0.85, 0.85],
  minWeightKg: ['With less than this, it stays empty.'],
  minVolumeM3: ['With less than this, it stays empty.'],
  features: ['What it offers, parted by semicolons.', null, 'chilled; tail lift'],
  lengthM: ['Inside. Empty is no limit.', 13.6, 7.2],
  widthM: ['Inside.', 2.45, 2.4],
  heightM: ['Inside.', 2.7, 2.3],
  maxDestinations: ['Different destinations on one trip. Empty is no limit.', null, 3],
};

export const TEMPLATES = { shipments: SHIPMENTS, vehicles: VEHICLES };
