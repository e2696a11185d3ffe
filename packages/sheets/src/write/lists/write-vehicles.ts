import type { Vehicle } from '@loadwright/solver/browser';
import { VEHICLE_HEADINGS, vehicleCells } from '../../fields/canonical-cells.ts';
import { type ListFormat, type ListWriter, type Pages, writeList } from './write-list.ts';

const VEHICLE_LIST: ListWriter<Vehicle> = {
  name: 'Vehicles',
  columns: VEHICLE_HEADINGS.map((heading) => ({ heading })),
  cellsOf: vehicleCells,
  jsonOf: (vehicle) => vehicle,
};

/** In a way that `readVehicles` reads back unchanged. */
export function writeVehicles(pages: Pages<Vehicle>, format: ListFormat): Promise<Uint8Array> {
  return writeList(VEHICLE_LIST, pages, format);
}
