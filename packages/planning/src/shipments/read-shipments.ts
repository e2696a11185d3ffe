import type { Batch, Prisma, Shipment, ShipmentState, Team } from '@loadwright/db';
import { z } from 'zod';
import type { Session } from '../access/session.ts';
import { date } from '../input/fields.ts';
import { parseInput } from '../input/parse-input.ts';
import { containing } from '../lists/containing.ts';
import { type Direction, type Page, type PageRequest, pageOf } from '../lists/page.ts';
import { conflictsOf } from './conflicts.ts';

/** The shipments of a team or of a plan that the caller has already been allowed to read. */
export type ShipmentScope = { teamId: string } | { planId: string };

export interface ShipmentFilter {
  search?: string | null;
  states?: ShipmentState[] | null;
  batchId?: string | null;
  readyBy?: string | null;
}

export type ShipmentSortKey = 'id' | 'reference' | 'weightKg' | 'volumeM3';

export interface ShipmentTotals {
  weightKg: number;
  volumeM3: number;
  loadingMetres: number;
}

export interface ShipmentPage extends Page<Shipment> {
  totals(): Promise<ShipmentTotals>;
}

const SEARCHED = ['reference', 'description', 'customer', 'destination', 'group'];
const dateFilter = z.object({ readyBy: date.optional() });

const readyBy = (day: Date): Prisma.ShipmentWhereInput => ({
  OR: [{ readyDate: null }, { readyDate: { lte: day } }],
});

export function listShipments(
  { db }: Session,
  scope: ShipmentScope,
  filter: ShipmentFilter,
  order: [ShipmentSortKey, Direction],
  request: PageRequest,
): ShipmentPage {
  const { search, states, batchId } = filter;
  const day = parseInput(dateFilter, filter).readyBy;
  const where: Prisma.ShipmentWhereInput = {
    AND: [
      'teamId' in scope ? scope : { plans: { some: scope } },
      states ? { state: { in: states } } : {},
      batchId ? { batchId } : {},
      day ? readyBy(day) : {},
      search ? { OR: SEARCHED.map((field) => ({ [field]: containing(search) })) } : {},
    ],
  };
  return {
    ...pageOf<Shipment, Prisma.ShipmentWhereInput>(db.shipment, where, order, request),
    async totals(): Promise<ShipmentTotals> {
      const { _sum } = await db.shipment.aggregate({
        where,
        _sum: { weightKg: true, volumeM3: true, loadingMetres: true },
      });
      return {
        weightKg: Number(_sum.weightKg),
        volumeM3: Number(_sum.volumeM3),
        loadingMetres: Number(_sum.loadingMetres),
      };
    },
  };
}

export function listBatches({ db }: Session, { id }: Team, request: PageRequest): Page<Batch> {
  return pageOf<Batch, Prisma.BatchWhereInput>(db.batch, { teamId: id }, ['id', 'desc'], request);
}

export function conflictIdsOf({ db }: Session, shipmentIds: string[]): Promise<Map<string, string[]>> {
  return conflictsOf(db, shipmentIds);
}
