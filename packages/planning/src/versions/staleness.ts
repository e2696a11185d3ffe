import type { Plan, PlanVersion, Transaction } from '@loadwright/db';
import type { Problem, Shipment } from '@loadwright/solver/browser';
import { type Departures, departuresOn } from '../fleet/departures.ts';
import { holdOf } from '../fleet/vehicle-fields.ts';
import { isoDate } from '../input/fields.ts';
import { changedKeys, labelOf } from '../input/parse-input.ts';
import { groupMates } from '../runs/available-shipments.ts';
import { frozenProblemOf, problemOrigin, shipmentOrigin, vehicleOrigin } from '../runs/frozen-problem.ts';
import { conflictsOf } from '../shipments/conflicts.ts';
import { cargoOf } from '../shipments/shipment-fields.ts';

/** Something that the solver read for a version, and that has since changed. */
export interface Change {
  shipmentId?: string;
  vehicleId?: string;
  /** The field's name in the API, or `plan` for one that has left the plan. */
  field: string;
  message: string;
}

/** By the ending of a field's name. */
const UNITS: Record<string, string> = { Kg: ' kg', M3: ' m³', M: ' m' };

const takenOut = (name: string): string => `"${name}" was taken out of the plan.`;

/** Empty unless the version is stale. Only what it loads or uses counts. */
export async function changesSince(tx: Transaction, version: PlanVersion): Promise<Change[]> {
  const problem = await frozenProblemOf(tx, version);
  const plan = await tx.plan.findUniqueOrThrow({ where: { id: version.planId } });
  const solvedFor = new Date(problemOrigin(problem).departureDate);
  const frozen = new Map(problem.shipments.map((shipment) => [shipmentOrigin(shipment).recordId, shipment]));
  const records = await tx.shipment.findMany({
    where: { loadLines: { some: { load: { versionId: version.id } } } },
    orderBy: { id: 'asc' },
  });
  const loaded = new Map(records.map(({ id }) => [id, frozen.get(id) as Shipment]));
  const conflicts = await conflictsOf(tx, [...loaded.keys()]);
  const chosen = await tx.planShipment.findMany({ where: { planId: plan.id }, select: { shipmentId: true } });
  const inPlan = new Set(chosen.map(({ shipmentId }) => shipmentId));

  const shipmentChanges = records.flatMap((record): Change[] => {
    const { id: shipmentId, reference, readyDate } = record;
    if (record.cancelledAt) return [{ shipmentId, field: 'state', message: `"${reference}" was cancelled.` }];
    if (!inPlan.has(shipmentId)) return [{ shipmentId, field: 'plan', message: takenOut(reference) }];
    const then = frozen.get(shipmentId) as Shipment;
    const conflictsWith = (conflicts.get(shipmentId) ?? []).flatMap((other) => frozen.get(other)?.id ?? []);
    const { whole, ownPriority = then.priority } = shipmentOrigin(then);
    const before = { ...then, ...whole, priority: ownPriority };
    const changes = differences(reference, before, { ...cargoOf(record), conflictsWith });
    if (readyDate && readyDate > plan.departureDate && plan.departureDate < solvedFor)
      changes.push({
        field: 'readyDate',
        message: `The plan now leaves before "${reference}" is ready, on ${isoDate(readyDate)}.`,
      });
    return changes.map((change) => ({ shipmentId, ...change }));
  });
  return [
    ...shipmentChanges,
    ...(await newGroupMates(tx, version, loaded, frozen)),
    ...(await categoryChanges(tx, version, problem, loaded)),
    ...(await vehicleChanges(tx, plan, version, problem)),
  ];
}

async function newGroupMates(
  tx: Transaction,
  { planId, teamId }: PlanVersion,
  loaded: Map<string, Shipment>,
  frozen: Map<string, Shipment>,
): Promise<Change[]> {
  const groups = new Set([...loaded.values()].flatMap(({ group }) => group ?? []));
  if (groups.size === 0) return [];
  const mates = await groupMates(tx, { id: planId, teamId }, [...groups]);
  return mates
    .filter(({ id, group }) => !loaded.has(id) && frozen.get(id)?.group !== group)
    .map(({ id, reference, group }) => ({
      shipmentId: id,
      field: 'group',
      message: `"${reference}" has joined group "${group}", which this version loads without it.`,
    }));
}

async function categoryChanges(
  tx: Transaction,
  { teamId }: PlanVersion,
  problem: Problem,
  loaded: Map<string, Shipment>,
): Promise<Change[]> {
  const carried = new Set([...loaded.values()].flatMap(({ categories }) => categories));
  if (carried.size === 0) return [];
  const relevant = (pairs: string[][]): string[] =>
    pairs.filter((pair) => pair.every((name) => carried.has(name))).map(([a, b]) => `"${a}" and "${b}"`);
  const current = await tx.incompatibleCategories.findMany({ where: { teamId } });
  const before = relevant(problem.incompatibleCategories);
  const now = relevant(current.map(({ first, second }) => [first, second]));
  return [
    ...now.filter((pair) => !before.includes(pair)).map((pair) => `${pair} may no longer share a vehicle.`),
    ...before.filter((pair) => !now.includes(pair)).map((pair) => `${pair} may now share a vehicle.`),
  ].map((message) => ({ field: 'incompatibleCategories', message }));
}

async function vehicleChanges(tx: Transaction, plan: Plan, version: PlanVersion, problem: Problem): Promise<Change[]> {
  const chosen = await tx.planVehicle.findMany({ where: { planId: plan.id } });
  const used = await unitsInUse(tx, version);
  const departures = await departuresOn(tx, plan, [...used.keys()]);
  return problem.vehicles.flatMap((then): Change[] => {
    const vehicleId = vehicleOrigin(then).recordId;
    const units = used.get(vehicleId);
    if (units === undefined) return [];
    const { vehicle, offered } = departures.get(vehicleId) as Departures;
    if (vehicle.archivedAt) return [{ vehicleId, field: 'archived', message: `"${vehicle.name}" was archived.` }];
    const choice = chosen.find((entry) => entry.vehicleId === vehicleId);
    if (!choice) return [{ vehicleId, field: 'plan', message: takenOut(vehicle.name) }];
    // A cost that the solver never read cannot have misled it.
    const now = { ...holdOf(vehicle), ...(then.cost === undefined && { cost: undefined }) };
    const changes = differences(vehicle.name, then, now);
    const available = Math.min(offered ?? Infinity, choice.count ?? Infinity);
    if (units > available) {
      const offer = `"${vehicle.name}" now offers ${available} to this plan`;
      changes.push({ field: 'count', message: `${offer}, and this version uses ${units}.` });
    }
    return changes.map((change) => ({ vehicleId, ...change }));
  });
}

/** By vehicle id. */
export async function unitsInUse(tx: Transaction, { id }: PlanVersion): Promise<Map<string, number>> {
  const rows = await tx.load.groupBy({ by: ['vehicleId'], where: { versionId: id }, _count: true });
  return new Map(rows.map(({ vehicleId, _count }) => [vehicleId, _count]));
}

function differences(name: string, before: Record<string, unknown>, after: Record<string, unknown>): Change[] {
  return changedKeys(before, after).map((field) => {
    const [from, to] = [before[field], after[field]].map((value) => spell(field, value));
    return { field, message: `"${name}": ${labelOf(field).toLowerCase()} changed from ${from} to ${to}.` };
  });
}

function spell(field: string, value: unknown): string {
  const unit = UNITS[field.match(/(Kg|M3|M)$/)?.[0] ?? ''] ?? '';
  if (typeof value === 'number') return value.toLocaleString('en', { maximumFractionDigits: 9 }) + unit;
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  const names = [value ?? []].flat().map((name) => `"${name}"`);
  return names.join(', ') || 'none';
}
