import { insertRows, newId } from '@loadwright/db';
import { audit, type Work } from '../access/act.ts';
import { parseInput } from '../input/parse-input.ts';
import { shipmentFields } from '../shipments/shipment-fields.ts';
import type { StoryClock } from './backdating.ts';
import type { Order } from './orders.ts';

/** Stores orders as a new batch of shipments, and gives their ids. */
export async function takeOrders(work: Work, clock: StoryClock, name: string, orders: Order[]): Promise<string[]> {
  const { tx, teamId, userId } = work;
  const { id: batchId } = await tx.batch.create({ data: { teamId, name, createdById: userId }, select: { id: true } });
  const stamp = { teamId, batchId, createdAt: clock.now, updatedAt: clock.now };
  const rows = orders.map((order) => ({ id: newId(), ...parseInput(shipmentFields, order), ...stamp }));
  await insertRows(tx, 'shipments', rows);
  const details = { batch: name, count: rows.length };
  await audit(work, { action: 'batch.shipments_added', subjectId: batchId, details });
  return rows.map(({ id }) => id);
}
