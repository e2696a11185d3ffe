import type { Batch, Prisma, Shipment, Team } from '@loadwright/db';
import type { Session } from '../access/session.ts';
import { containing } from '../lists/containing.ts';
import { type Direction, type Page, type PageRequest, pageOf } from '../lists/page.ts';
import { idsWhere, narrowed } from '../lists/selection.ts';
import { once, type SqlSortKey, sqlSlice } from '../lists/sql-page.ts';
import { conflictsOf } from './conflicts.ts';
import { isByText, type ShipmentFilter, type ShipmentScope, shipmentsWhere } from './shipment-filter.ts';
import { type ShipmentTotals, sumShipments } from './sum-shipments.ts';

export type { ShipmentFilter, ShipmentScope, ShipmentTotals };

/** The last character of all, so that a blank comes after every name. */
const named = (column: string): SqlSortKey => [`(coalesce(lower(${column}), chr(1114111)) COLLATE "C")`, 'text'];

const SORT_KEYS = {
  id: ['id', 'uuid'],
  reference: ['reference', 'text'],
  weightKg: ['weight_kg', 'numeric'],
  volumeM3: ['volume_m3', 'numeric'],
  pieces: ['pieces', 'numeric'],
  priority: ['priority', 'numeric'],
  customer: named('customer'),
  destination: named('destination'),
  readyDate: [`coalesce(ready_date, '-infinity')`, 'date'],
  dueDate: [`coalesce(due_date, 'infinity')`, 'date'],
} satisfies Record<string, SqlSortKey>;

export type ShipmentSortKey = keyof typeof SORT_KEYS;

export interface ShipmentPage extends Page<Shipment> {
  totals(): Promise<ShipmentTotals>;
  /** Of all pages, as far as one change takes them. */
  ids(): Promise<string[]>;
}

export function listShipments(
  { db }: Session,
  scope: ShipmentScope,
  filter: ShipmentFilter,
  [key, direction]: [ShipmentSortKey, Direction],
  request: PageRequest,
): ShipmentPage {
  const matching = shipmentsWhere(scope, filter);
  const where = once(async () => (filter.search ? narrowed(db, 'shipments', matching) : matching));
  const find = (ids: string[]): Promise<Shipment[]> => db.shipment.findMany({ where: { id: { in: ids } } });
  const summary = once(async () => sumShipments(db, scope, filter, await where()));
  return {
    slice: sqlSlice(
      db,
      { table: 'shipments', where, fewMatch: isByText(filter), find },
      [SORT_KEYS[key], direction],
      request,
    ),
    totalCount: async () => (await summary()).count,
    totals: summary,
    ids: async () => idsWhere(db, 'shipments', await where()),
  };
}

export function listBatches({ db }: Session, { id }: Team, request: PageRequest, search?: string | null): Page<Batch> {
  const where = { teamId: id, name: search ? containing(search) : undefined };
  return pageOf<Batch, Prisma.BatchWhereInput>(db.batch, where, ['id', 'desc'], request);
}

export function conflictIdsOf({ db }: Session, shipmentIds: string[]): Promise<Map<string, string[]>> {
  return conflictsOf(db, shipmentIds);
}
