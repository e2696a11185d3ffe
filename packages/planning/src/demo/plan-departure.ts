import type { Plan, PlanVersion } from '@loadwright/db';
import { audit } from '../access/act.ts';
import { isoDate } from '../input/fields.ts';
import { addShipments } from '../shipments/create-shipments.ts';
import { dayName, workingDaysAfter } from './calendar.ts';
import type { VehicleKind } from './fleet.ts';
import { type Desk, type Office, vehicleIdOf } from './office.ts';

/** One region's vehicles on one day. */
export interface Departure {
  desk: Desk;
  date: Date;
  /** From 0 at the start of the story to 1 today. */
  progress: number;
  /** More is ordered than the team's own vehicles hold. */
  peak: boolean;
}

/** From here on the team has mid-sized trucks for what used to go in a half-empty trailer. */
const RIGIDS_ARRIVE = 0.4;

/** Takes the day's orders, and makes a plan of them and the desk's backlog. */
export async function planDeparture(office: Office, departure: Departure): Promise<Plan> {
  const { clock, chance, orders } = office;
  const { desk, date, progress, peak } = departure;
  const { region, planner, backlog } = desk;
  const { tx, teamId, userId } = planner;
  const demand = {
    readyDate: isoDate(date),
    dueDate: isoDate(workingDaysAfter(date, 1)),
    level: (0.8 + 0.3 * progress) * (peak ? 1.7 : 1),
    splitShare: 0.05 + 0.6 * progress,
  };
  const outsize = progress < 0.95 && chance.happens(0.06) ? [orders.outsize(region, demand)] : [];
  const { shipments } = await addShipments(planner, {
    batchName: `${region.name} orders, ${dayName(date)}`,
    shipments: [...orders.forRegion(region, demand), ...outsize],
  });
  clock.pass(chance.between(5, 25));

  const name = `${region.name}, ${dayName(date)}`;
  const vehicles = [];
  for (const kind of vehiclesFor(office, departure)) vehicles.push({ vehicleId: await vehicleIdOf(office, kind) });
  const lines = [...backlog, ...shipments.map(({ id }) => id)].map((shipmentId) => ({ shipmentId }));
  backlog.clear();
  const plan = await tx.plan.create({
    data: {
      ...{ teamId, name, departureDate: date, createdById: userId, updatedAt: clock.now },
      shipments: { createMany: { data: lines } },
      vehicles: { createMany: { data: vehicles } },
    },
  });
  const details = { name, departureDate: isoDate(date) };
  await audit(planner, { action: 'plan.created', subjectId: plan.id, planId: plan.id, details });
  clock.pass(chance.between(1, 4));
  return plan;
}

function vehiclesFor({ chance }: Office, { progress, peak }: Departure): VehicleKind[] {
  const kinds: VehicleKind[] = ['curtainsider', 'mega', 'light'];
  const reeferInWorkshop = progress < 0.95 && chance.happens(0.07);
  if (!reeferInWorkshop) kinds.push('reefer');
  if (progress >= RIGIDS_ARRIVE) kinds.push('rigid');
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
