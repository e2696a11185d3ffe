import type { Goal, Plan, Transaction } from '@loadwright/db';
import { type Pin, type Problem, ProblemError, parseProblem } from '@loadwright/solver/browser';
import { refuse, refuseAny } from '../access/refusal.ts';
import { holdOf } from '../fleet/vehicle-fields.ts';
import { isoDate } from '../input/fields.ts';
import { fleetOf, type PlanFleetEntry } from '../plans/plan-fleet.ts';
import { conflictsOf } from '../shipments/conflicts.ts';
import { cargoOf, shareOf } from '../shipments/shipment-fields.ts';
import { type AvailableShipment, availableShipments, groupMates } from './available-shipments.ts';
import { chooseGoal } from './choose-goal.ts';
import { goesFirst, priorityIn } from './due-priority.ts';
import type { ProblemOrigin, ShipmentOrigin, VehicleOrigin } from './frozen-problem.ts';
import { readableIds } from './readable-ids.ts';

/** The plan as a problem file: the pieces and departures that no other plan has, under the team's rules of today. */
export async function composeProblem(
  tx: Transaction,
  plan: Plan,
  settings: { goal?: Goal; weightShare: number; skipLostPins?: boolean },
): Promise<Problem> {
  const available = await availableShipments(tx, plan.id);
  const fleet = await fleetOf(tx, plan);
  await requireWholeGroups(tx, plan, available);
  const shipmentIds = readableIds(
    available.map(({ shipment: { id, reference, batch } }) => ({ id, name: reference, source: batch.name })),
  );
  const vehicleIds = readableIds(fleet.map(({ vehicle }) => vehicle));
  const pins = await pinsByShipment(tx, plan, available, fleet, vehicleIds, settings.skipLostPins);
  const conflicts = await conflictsOf(tx, [...shipmentIds.keys()]);

  const priorityOf = priorityIn(
    plan,
    available.map(({ shipment }) => shipment),
  );
  const shipments = available.map(({ shipment, pieces }) => {
    const cargo = cargoOf(shipment);
    const priority = priorityOf(shipment);
    const metadata: ShipmentOrigin = {
      recordId: shipment.id,
      reference: shipment.reference,
      customer: shipment.customer ?? undefined,
      ownPriority: priority === cargo.priority ? undefined : cargo.priority,
      dueFirst: goesFirst(plan, shipment) || undefined,
      whole: pieces < cargo.pieces ? shareOf(cargo, cargo.pieces) : undefined,
    };
    return {
      id: shipmentIds.get(shipment.id),
      description: shipment.description ?? undefined,
      ...cargo,
      ...shareOf(cargo, pieces),
      priority,
      conflictsWith: (conflicts.get(shipment.id) ?? []).flatMap((other) => shipmentIds.get(other) ?? []),
      pinnedTo: pins.get(shipment.id),
      metadata,
    };
  });
  const vehicles = fleet
    .filter(({ availableCount }) => availableCount !== 0)
    .map(({ vehicle, availableCount }) => {
      const metadata: VehicleOrigin = { recordId: vehicle.id, name: vehicle.name };
      return { id: vehicleIds.get(vehicle.id) as string, ...holdOf(vehicle), count: availableCount, metadata };
    });
  const goal = chooseGoal(settings.goal, shipments, vehicles);
  // Costs count only when every vehicle has one. Without them, fewer vehicles is better.
  if (vehicles.some(({ cost }) => cost === undefined)) for (const vehicle of vehicles) vehicle.cost = undefined;
  const pairs = await tx.incompatibleCategories.findMany({
    where: { teamId: plan.teamId },
    orderBy: [{ first: 'asc' }, { second: 'asc' }],
  });

  try {
    const incompatibleCategories = pairs.map(({ first, second }) => [first, second]);
    const { weightShare } = settings;
    const metadata: ProblemOrigin = { departureDate: isoDate(plan.departureDate) };
    return parseProblem({
      goal: goal.toLowerCase(),
      weightShare,
      incompatibleCategories,
      shipments,
      vehicles,
      metadata,
    });
  } catch (error) {
    if (error instanceof ProblemError) refuse('INVALID', `The plan cannot be solved: ${error.message}.`, ['planId']);
    throw error;
  }
}

async function requireWholeGroups(tx: Transaction, plan: Plan, available: AvailableShipment[]): Promise<void> {
  const included = new Set(available.map(({ shipment }) => shipment.id));
  const groups = new Set(available.flatMap(({ shipment }) => shipment.group ?? []));
  const missing = (await groupMates(tx, plan, [...groups])).filter(({ id }) => !included.has(id));
  refuseAny(
    missing.map(({ reference, group }) => ({
      code: 'INVALID',
      field: ['planId'],
      message: `Group "${group}" travels together, but its "${reference}" is not in this plan. Add it, or take the group out.`,
    })),
  );
}

/** Pins shrink to the pieces that no other plan has taken. */
async function pinsByShipment(
  tx: Transaction,
  plan: Plan,
  available: AvailableShipment[],
  fleet: PlanFleetEntry[],
  vehicleIds: Map<string, string>,
  skipLost = false,
): Promise<Map<string, Pin[]>> {
  const lines = new Map(available.map((line) => [line.shipment.id, line]));
  const counts = new Map(fleet.map(({ vehicle, availableCount }) => [vehicle.id, availableCount ?? Infinity]));
  const pins = new Map<string, Pin[]>();
  const stored = await tx.planPin.findMany({
    where: { planId: plan.id },
    orderBy: [{ vehicleId: 'asc' }, { unit: 'asc' }],
  });
  for (const { shipmentId, vehicleId, unit, pieces } of stored) {
    const line = lines.get(shipmentId);
    if (!line) continue;
    const vehicle = vehicleIds.get(vehicleId) as string;
    if (unit > (counts.get(vehicleId) ?? 0)) {
      if (skipLost) continue;
      const why = `"${line.shipment.reference}" is pinned to ${vehicle} #${unit}, which this plan no longer has`;
      refuse('INVALID', `${why}. Move or remove the pin.`, ['planId']);
    }
    const earlier = pins.get(shipmentId) ?? [];
    const unpinned = earlier.reduce((rest, pin) => rest - (pin.pieces ?? rest), line.pieces);
    const pin = { vehicle, unit, pieces: pieces === null ? undefined : Math.min(pieces, unpinned) };
    if (unpinned > 0) pins.set(shipmentId, [...earlier, pin]);
  }
  return pins;
}
