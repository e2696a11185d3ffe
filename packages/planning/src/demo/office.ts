import type { Transaction } from '@loadwright/db';
import { audit, type Work } from '../access/act.ts';
import type { Session } from '../access/session.ts';
import { addVehicle } from '../fleet/create-vehicle.ts';
import { joining, type StoryClock } from './backdating.ts';
import { Chance } from './chance.ts';
import { FLEET, KEPT_APART, type VehicleKind } from './fleet.ts';
import { REGIONS, type Region } from './lanes.ts';
import { OrderBook } from './orders.ts';
import { addStandIn } from './stand-ins.ts';

const NAME = 'Demo Freight';
const SEED = 20_260_611;

/** A stand-in, as the use cases and their steps each want to be told. */
export type Actor = Work & Session;

/** One region's planner. */
export interface Desk {
  region: Region;
  planner: Actor;
  /** How many plans it has made. */
  tours: number;
  /** The ids of shipments that earlier departures left behind. */
  backlog: Set<string>;
}

/** The demo team while its story is being played. */
export interface Office {
  teamId: string;
  clock: StoryClock;
  chance: Chance;
  orders: OrderBook;
  desks: Desk[];
  approver: Actor;
  vehicleIds: Map<VehicleKind, string>;
}

export async function openOffice(tx: Transaction, clock: StoryClock, timeZone: string): Promise<Office> {
  // The stand-in approver never acts again, so its owner must be able to approve their own plans.
  const { id: teamId } = await tx.team.create({
    data: { name: NAME, demo: true, timeZone, allowSelfApproval: true, createdAt: clock.now },
  });
  const db = joining(tx);
  const hire = async (name: string, role: 'PLANNER' | 'APPROVER'): Promise<Actor> => ({
    tx,
    db,
    teamId,
    userId: await addStandIn({ tx, teamId }, name, role, clock.now),
  });
  const approver = await hire('Demo approver', 'APPROVER');
  const desks: Desk[] = [];
  for (const region of REGIONS) {
    const planner = await hire(`Demo planner (${region.name.toLowerCase()})`, 'PLANNER');
    desks.push({ region, planner, tours: 0, backlog: new Set() });
  }
  await audit(approver, { action: 'team.created', subjectId: teamId, details: { name: NAME } });
  await tx.incompatibleCategories.createMany({ data: KEPT_APART.map((pair) => ({ teamId, ...pair })) });
  const chance = new Chance(SEED);
  return { teamId, clock, chance, orders: new OrderBook(chance), desks, approver, vehicleIds: new Map() };
}

/** A vehicle joins the fleet when it is first wanted. */
export async function vehicleIdOf({ vehicleIds, approver }: Office, kind: VehicleKind): Promise<string> {
  const id = vehicleIds.get(kind) ?? (await addVehicle(approver, FLEET[kind])).id;
  vehicleIds.set(kind, id);
  return id;
}
