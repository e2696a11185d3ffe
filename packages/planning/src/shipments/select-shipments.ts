import type { Work } from '../access/act.ts';
import { selectedIds } from '../lists/selection.ts';
import { type ShipmentFilter, shipmentsWhere } from './shipment-filter.ts';

/** One or the other. */
export interface ShipmentSelection {
  shipmentIds?: string[] | null;
  filter?: ShipmentFilter | null;
}

export function selectShipments(work: Work, { shipmentIds, filter }: ShipmentSelection): Promise<string[]> {
  return selectedIds(work, 'shipment', shipmentIds, filter && shipmentsWhere(work, filter));
}
