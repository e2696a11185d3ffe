import { Prisma, type Team } from '@loadwright/db';
import type { Shipment } from '@loadwright/solver/browser';
import type { Session } from '../access/session.ts';
import { readInPages } from '../lists/read-in-pages.ts';
import type { Named } from '../runs/readable-ids.ts';
import { conflictsOf } from '../shipments/conflicts.ts';
import { cargoOf } from '../shipments/shipment-fields.ts';
import { type ShipmentFilter, shipmentsWhere } from '../shipments/shipment-filter.ts';
import { fittingIds } from './fitting-ids.ts';

/** A shipment in the problem format, and what that format has no key for. */
export interface ExportedShipment extends Shipment {
  customer: string | null;
  readyDate: Date | null;
  dueDate: Date | null;
}

const PAGE_SIZE = 500;

/**
 * In pages, oldest first, as one list that can be imported: a reference that several of its batches use has its batch
 * after it, as in a problem file, and conflicts with shipments outside the list are left out.
 */
export async function* exportShipments(
  { db }: Session,
  { id: teamId }: Team,
  filter: ShipmentFilter,
): AsyncGenerator<ExportedShipment[]> {
  const query = Prisma.sql`
    SELECT id::text, reference AS name, (SELECT name FROM batches WHERE batches.id = batch_id) AS source
    FROM shipments WHERE ${shipmentsWhere({ teamId }, filter)} ORDER BY shipments.id`;
  const listed = await db.$transaction((tx) => readInPages<Named>(tx, query));
  const references = fittingIds(listed);
  for (let start = 0; start < listed.length; start += PAGE_SIZE) {
    const ids = listed.slice(start, start + PAGE_SIZE).map(({ id }) => id);
    const shipments = await db.shipment.findMany({ where: { id: { in: ids } }, orderBy: { id: 'asc' } });
    const conflicts = await conflictsOf(db, ids);
    yield shipments.map((shipment) => ({
      id: references.get(shipment.id) as string,
      description: shipment.description ?? undefined,
      ...cargoOf(shipment),
      conflictsWith: (conflicts.get(shipment.id) ?? []).flatMap((other) => references.get(other) ?? []),
      pinnedTo: [],
      metadata: (shipment.metadata ?? undefined) as Shipment['metadata'],
      customer: shipment.customer,
      readyDate: shipment.readyDate,
      dueDate: shipment.dueDate,
    }));
  }
}
