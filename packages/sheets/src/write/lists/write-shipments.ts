import type { Shipment } from '@loadwright/solver/browser';
import { SHIPMENT_HEADINGS, shipmentCells } from '../../fields/canonical-cells.ts';
import { SHIPMENT_FIELDS } from '../../fields/catalogue.ts';
import type { TableCell } from '../table.ts';
import { type ListFormat, type ListWriter, type Pages, writeList } from './write-list.ts';

/** A shipment in the problem format, and what that format has no key for. */
export interface ListedShipment extends Shipment {
  customer: string | null;
  readyDate: Date | null;
  dueDate: Date | null;
}

const [CUSTOMER, READY, DUE, METADATA] = (['customer', 'readyDate', 'dueDate', 'metadata'] as const).map((field) =>
  SHIPMENT_HEADINGS.indexOf(SHIPMENT_FIELDS[field].heading),
);

const DEFAULTS: Record<string, unknown> = {
  loadingMetres: 0,
  pieces: 1,
  splittable: false,
  mustLoad: false,
  priority: 0,
};

/** Left out of JSON, which halves a long list and keeps it below the size that can be imported. */
const isDefault = (key: string, value: unknown): boolean =>
  Array.isArray(value) ? value.length === 0 : value === DEFAULTS[key];

const SHIPMENT_LIST: ListWriter<ListedShipment> = {
  name: 'Shipments',
  columns: SHIPMENT_HEADINGS.map((heading) => ({ heading })),
  cellsOf({ customer, readyDate, dueDate, metadata, ...shipment }): TableCell[] {
    // Set here, so that dates are dates in a workbook, and the caller's own metadata keeps every key.
    const own = {
      [CUSTOMER]: customer,
      [READY]: readyDate,
      [DUE]: dueDate,
      [METADATA]: metadata && JSON.stringify(metadata),
    };
    return Object.assign(shipmentCells(shipment), own);
  },
  // As reading puts them, so that the list can go into a problem file as it is.
  jsonOf({ customer, readyDate, dueDate, ...shipment }): object {
    const day = (date: Date | null): string | undefined => date?.toISOString().slice(0, 10);
    const given = Object.entries({ customer, readyDate: day(readyDate), dueDate: day(dueDate) }).filter(
      ([, value]) => value,
    );
    const metadata = given.length > 0 ? { ...shipment.metadata, ...Object.fromEntries(given) } : shipment.metadata;
    return Object.fromEntries(
      Object.entries({ ...shipment, metadata }).filter(([key, value]) => !isDefault(key, value)),
    );
  },
};

/** In a way that `readShipments` reads back unchanged. */
export function writeShipments(pages: Pages<ListedShipment>, format: ListFormat): Promise<Uint8Array> {
  return writeList(SHIPMENT_LIST, pages, format);
}
