import { type PlanVersion, PREPARED, type Transaction } from '@loadwright/db';
import type { Problem, Shipment } from '@loadwright/solver/browser';
import { holdOf } from '../fleet/vehicle-fields.ts';
import { isoDate } from '../input/fields.ts';
import { changedKeys, labelOf } from '../input/parse-input.ts';
import { groupMates } from '../runs/available-shipments.ts';
import { frozenProblemOf, problemOrigin, shipmentOrigin, vehicleOrigin } from '../runs/frozen-problem.ts';
import { conflictsOf } from '../shipments/conflicts.ts';
import { cargoOf } from '../shipments/shipment-fields.ts';
import type { VehicleInUse, VersionToday } from './version-today.ts';

/** Something that the solver read for a version, and that has since changed. */
export interface Change {
  shipmentId?: string;
  vehicleId?: string;
  /** The field's name in the API, or `plan` for one that has left the plan. */
  field: string;
  message: string;
}

/** What a plan has chosen. */
interface Choices {
  shipmentIds: string[];
  /** By id. Null: all that are free. */
  vehicleCounts: Record<string, number | null>;
}

/** By the ending of a field's name. */
const UNITS: Record<string, string> = { Kg: ' kg', M3: ' m³', M: ' m' };

const takenOut = (name: string): string => `"${name}" was taken out of the plan.`;

/** Empty unless the version is stale. Only what it loads or uses counts. */
export async function changesSince(today: VersionToday): Promise<Change[]> {
  const { tx, version } = today;
  const records = await today.shipments();
  const plan = await today.plan();
  const problem = await frozenProblemOf(tx, version);
  const solvedFor = new Date(problemOrigin(problem).departureDate);
  const frozen = new Map(problem.shipments.map((shipment) => [shipmentOrigin(shipment).recordId, shipment]));
  const loaded = new Map(records.map(({ id }) => [id, frozen.get(id) as Shipment]));
  const conflicts = await conflictsOf(tx, [...loaded.keys()]);
  const { shipmentIds, vehicleCounts } = await choicesOf(tx, plan.id);
  const inPlan = new Set(shipmentIds);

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
    ...vehicleChanges(await today.vehicles(), vehicleCounts, problem),
  ];
}

async function choicesOf(tx: Transaction, planId: string): Promise<Choices> {
  const [choices] = await tx.$queryRaw<Choices[]>`${PREPARED}
    SELECT ARRAY(SELECT shipment_id::text FROM plan_shipments WHERE plan_id = ${planId}::uuid) AS "shipmentIds",
      coalesce(json_object_agg(vehicle_id, count), '{}') AS "vehicleCounts"
    FROM plan_vehicles WHERE plan_id = ${planId}::uuid`;
  return choices;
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

function vehicleChanges(used: Map<string, VehicleInUse>, chosen: Choices['vehicleCounts'], problem: Problem): Change[] {
  return problem.vehicles.flatMap((then): Change[] => {
    const vehicleId = vehicleOrigin(then).recordId;
    const use = used.get(vehicleId);
    if (!use) return [];
    const { vehicle, offered, units } = use;
    if (vehicle.archivedAt) return [{ vehicleId, field: 'archived', message: `"${vehicle.name}" was archived.` }];
    if (!(vehicleId in chosen)) return [{ vehicleId, field: 'plan', message: takenOut(vehicle.name) }];
    // A cost that the solver never read cannot have misled it.
    const now = { ...holdOf(vehicle), ...(then.cost === undefined && { cost: undefined }) };
    const changes = differences(vehicle.name, then, now);
    const available = Math.min(offered ?? Infinity, chosen[vehicleId] ?? Infinity);
    if (units > available) {
      const offer = `"${vehicle.name}" now offers ${available} to this plan`;
      changes.push({ field: 'count', message: `${offer}, and this version uses ${units}.` });
    }
    return changes.map((change) => ({ vehicleId, ...change }));
  });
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
