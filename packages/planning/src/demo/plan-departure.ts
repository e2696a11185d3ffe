import type { Plan, PlanVersion } from '@loadwright/db';
import { audit } from '../access/act.ts';
import { isoDate } from '../input/fields.ts';
import { dayName, workingDaysAfter } from './calendar.ts';
import type { VehicleKind } from './fleet.ts';
import { type Desk, type Office, vehicleIdOf } from './office.ts';
import { takeOrders } from './take-orders.ts';

/** One region's vehicles on one day. */
export interface Departure {
  desk: Desk;
  date: Date;
  /** From 0 at the start of the story to 1 today. */
  progress: number;
  /** More is ordered than the team's own vehicles hold. */
  peak: boolean;
}

/** How far into the story the team gets smaller trucks, for what used to go in a half-empty trailer. */
const ARRIVALS = { light: 0.25, rigid: 0.5 };

/** Takes the day's orders, and makes a plan of them and the desk's backlog. */
export async function planDeparture(office: Office, departure: Departure): Promise<Plan> {
  const { clock, chance, orders } = office;
  const { desk, date, progress, peak } = departure;
  const { region, planner, backlog } = desk;
  const { tx, teamId, userId } = planner;
  const demand = {
    readyDate: isoDate(date),
    dueDate: isoDate(workingDaysAfter(date, 1)),
    level: (0.8 + 0.3 * progress) * (peak ? 1.9 : 1),
    splitShare: 0.8 * progress,
  };
  const outsize = progress < 0.95 && chance.happens(0.06) ? [orders.outsize(region, demand)] : [];
  const batchName = `${region.name} orders, ${dayName(date)}`;
  const shipmentIds = await takeOrders(planner, clock, batchName, [...orders.forRegion(region, demand), ...outsize]);
  clock.pass(chance.between(5, 25));

  const name = `${region.name} tour ${++desk.tours}`;
  const vehicleIds: string[] = [];
  for (const kind of vehiclesFor(office, departure)) vehicleIds.push(await vehicleIdOf(office, kind));
  const lines = [...backlog, ...shipmentIds];
  backlog.clear();
  const plan = await tx.plan.create({
    data: { teamId, name, departureDate: date, createdById: userId, updatedAt: clock.now },
  });
  await tx.$executeRaw`
    WITH lines AS (INSERT INTO plan_shipments (plan_id, shipment_id) SELECT ${plan.id}::uuid, unnest(${lines}::uuid[]))
    INSERT INTO plan_vehicles (plan_id, vehicle_id) SELECT ${plan.id}::uuid, unnest(${vehicleIds}::uuid[])`;
  const details = { name, departureDate: isoDate(date) };
  await audit(planner, { action: 'plan.created', subjectId: plan.id, planId: plan.id, details });
  clock.pass(chance.between(1, 4));
  return plan;
}

function vehiclesFor({ chance }: Office, { progress, peak }: Departure): VehicleKind[] {
  const kinds: VehicleKind[] = ['curtainsider', 'mega'];
  const reeferInWorkshop = progress < 0.95 && chance.happens(0.07);
  if (!reeferInWorkshop) kinds.push('reefer');
  for (const kind of ['light', 'rigid'] as const) if (progress >= ARRIVALS[kind]) kinds.push(kind);
  // On a peak day, the planner first tries to get by without hiring.
  if (!peak) kinds.push('hired');
  return kinds;
}

/** What a version leaves behind goes with the desk's next departure, unless no vehicle could ever take it. */
export async function carryOver({ planner, backlog }: Desk, version: PlanVersion): Promise<string[]> {
  if (version.leftPieces === 0n) return [];
  const hopeless: string[] = [];
  for (const { shipmentId, reason } of await planner.tx.leftLine.findMany({ where: { versionId: version.id } }))
    if (reason.startsWith('TOO_')) hopeless.push(shipmentId);
    else backlog.add(shipmentId);
  return hopeless;
}
