import { LIMITS } from './limits.ts';
import type { ProblemIssue } from './problem-error.ts';
import type { Problem } from './schema.ts';

/** Faults that no single entry shows. */
export function crossCheck(problem: Problem): ProblemIssue[] {
  return [
    ...duplicateIds('shipments', problem.shipments),
    ...duplicateIds('vehicles', problem.vehicles),
    ...brokenConflicts(problem),
    ...brokenPins(problem),
    ...fleetIssues(problem),
    ...oversizedTotals(problem),
  ];
}

function* duplicateIds(list: string, entries: { id: string }[]): Generator<ProblemIssue> {
  const firstIndex = new Map<string, number>();
  for (const [index, { id }] of entries.entries()) {
    const first = firstIndex.get(id);
    if (first === undefined) firstIndex.set(id, index);
    else yield { path: `${list}[${index}].id`, message: `repeats the id "${id}" of ${list}[${first}]` };
  }
}

function* brokenConflicts({ shipments }: Problem): Generator<ProblemIssue> {
  const ids = new Set(shipments.map(({ id }) => id));
  for (const [index, { conflictsWith }] of shipments.entries())
    for (const [position, id] of conflictsWith.entries())
      if (!ids.has(id))
        yield {
          path: `shipments[${index}].conflictsWith[${position}]`,
          message: `names "${id}", which is no shipment`,
        };
}

function* brokenPins({ shipments, vehicles }: Problem): Generator<ProblemIssue> {
  const counts = new Map(vehicles.map(({ id, count }) => [id, count]));
  for (const [index, shipment] of shipments.entries()) {
    for (const [position, pin] of shipment.pinnedTo.entries()) {
      const path = `shipments[${index}].pinnedTo[${position}]`;
      const count = counts.get(pin.vehicle);
      if (count === undefined)
        yield { path: `${path}.vehicle`, message: `names "${pin.vehicle}", which is no vehicle` };
      else if (count !== null && pin.unit > count)
        yield { path: `${path}.unit`, message: `is ${pin.unit}, but "${pin.vehicle}" has a count of ${count}` };
      if ((pin.pieces ?? 0) > shipment.pieces)
        yield { path: `${path}.pieces`, message: `is ${pin.pieces}, but the shipment has ${shipment.pieces}` };
    }
  }
}

function* fleetIssues({ goal, vehicles }: Problem): Generator<ProblemIssue> {
  const priced = vehicles.some(({ cost }) => cost !== undefined);
  for (const [index, { count, cost }] of vehicles.entries()) {
    if (count === null && goal === 'fill')
      yield { path: `vehicles[${index}].count`, message: 'must be a number: only the cost goal takes null' };
    if (priced && cost === undefined)
      yield { path: `vehicles[${index}].cost`, message: 'is required, because another vehicle has a cost' };
  }
}

function* oversizedTotals({ shipments, vehicles }: Problem): Generator<ProblemIssue> {
  const measures = [
    { of: 'weightKg', max: 'maxWeightKg', limit: LIMITS.totalWeightKg, unit: 'kg' },
    { of: 'volumeM3', max: 'maxVolumeM3', limit: LIMITS.totalVolumeM3, unit: 'm³' },
  ] as const;
  for (const { of, max, limit, unit } of measures) {
    const message = `must total at most ${limit.toLocaleString('en')} ${unit}`;
    if (shipments.reduce((sum, shipment) => sum + shipment[of], 0) > limit) yield { path: 'shipments', message };
    if (vehicles.reduce((sum, vehicle) => sum + vehicle[max] * (vehicle.count ?? 1), 0) > limit)
      yield { path: 'vehicles', message };
  }
}
