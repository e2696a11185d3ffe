import type { Problem } from '../problem/schema.ts';
import { checkLoad } from './check-load.ts';
import { checkShipments } from './check-shipments.ts';
import { incompatibilitiesOf } from './company.ts';
import type { Assignment, Part } from './plan.ts';
import { isPieceCount, type Loading, readLoads } from './read-loads.ts';
import type { Rule, Violation } from './violation.ts';
import { counted, unitName } from './wording.ts';

/**
 * Every rule that a plan breaks; none when it is valid. When `unloaded` is given, each piece must be accounted for.
 * It works from the problem as written, in exact arithmetic, and shares no state with any search.
 */
export function checkPlan(problem: Problem, plan: { loads: Assignment[]; unloaded?: Part[] }): Violation[] {
  const loading = readLoads(problem, plan.loads);
  const incompatibilities = incompatibilitiesOf(problem);
  return [
    ...unitFaults(plan.loads, loading),
    ...plan.loads.flatMap(({ vehicle, unit, shipments }) => [...partFaults(shipments, loading, { vehicle, unit })]),
    ...partFaults(plan.unloaded ?? [], loading),
    ...loading.cargoes.flatMap((cargo) => [...checkLoad(cargo, incompatibilities)]),
    ...checkShipments(problem, loading, plan.unloaded && piecesById(plan.unloaded)),
  ];
}

function* unitFaults(loads: Assignment[], { capacities }: Loading): Generator<Violation> {
  const seen = new Set<string>();
  for (const load of loads) {
    const { vehicle, unit, shipments } = load;
    const name = unitName(load);
    const count = capacities.get(vehicle)?.vehicle.count;
    const violation = (rule: Rule, message: string): Violation => ({
      rule,
      message,
      shipments: shipments.map(({ id }) => id),
      vehicle,
      unit,
    });
    if (count === undefined) yield violation('UNKNOWN_VEHICLE', `There is no vehicle "${vehicle}".`);
    else if (!Number.isInteger(unit) || unit < 1)
      yield violation('UNKNOWN_UNIT', `There is no ${name}: units are numbered from 1.`);
    else if (count !== null && unit > count)
      yield violation('UNKNOWN_UNIT', `There is no ${name}: "${vehicle}" has ${counted(count, 'unit')}.`);
    if (seen.has(name)) yield violation('REPEATED_UNIT', `${name} has more than one load.`);
    if (shipments.length === 0) yield violation('EMPTY_LOAD', `${name} is listed, but carries nothing.`);
    seen.add(name);
  }
}

function* partFaults(
  parts: Part[],
  { shipments }: Loading,
  place?: { vehicle: string; unit: number },
): Generator<Violation> {
  const where = place ? `on ${unitName(place)}` : 'as left behind';
  const seen = new Set<string>();
  for (const { id, pieces } of parts) {
    const violation = (rule: Rule, message: string): Violation => ({ rule, message, shipments: [id], ...place });
    if (!shipments.has(id)) yield violation('UNKNOWN_SHIPMENT', `"${id}" is listed ${where}, but is no shipment.`);
    if (!isPieceCount(pieces))
      yield violation('PIECES', `"${id}" is listed ${where} with ${pieces} pieces; it takes a whole number from 1.`);
    if (seen.has(id)) yield violation('REPEATED_SHIPMENT', `"${id}" is listed ${where} more than once.`);
    seen.add(id);
  }
}

function piecesById(parts: Part[]): Map<string, number> {
  const totals = new Map<string, number>();
  for (const { id, pieces } of parts) if (isPieceCount(pieces)) totals.set(id, pieces + (totals.get(id) ?? 0));
  return totals;
}
