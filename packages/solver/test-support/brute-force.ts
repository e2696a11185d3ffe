import type { Problem, Shipment } from '../src/browser.ts';
import { excesses, isComplete, sum, type Unit } from './rules.ts';

/** All that matters in ranking a plan. */
export interface Outcome {
  /** The fill measure of each priority level, highest first. */
  levels: number[];
  cost: number;
  /** Loaded pieces that add nothing to the fill measure. */
  weightless: number;
  leftPieces: number;
}

export const TOLERANCE = 1e-9;

export function compareLevels(a: Outcome, b: Outcome): number {
  const differences = a.levels.map((fill, level) => fill - b.levels[level]);
  return Math.sign(differences.find((difference) => Math.abs(difference) > TOLERANCE) ?? 0);
}

export function outcomeOf({ shipments, vehicles, weightShare }: Problem, units: Unit[]): Outcome {
  const fleetKg = sum(vehicles.map(({ maxWeightKg, count }) => maxWeightKg * (count ?? 1))) || Infinity;
  const fleetM3 = sum(vehicles.map(({ maxVolumeM3, count }) => maxVolumeM3 * (count ?? 1))) || Infinity;
  const priorityOf = ({ group, priority }: Shipment): number =>
    Math.max(priority, ...shipments.filter((line) => group && line.group === group).map((line) => line.priority));
  const lines = shipments.map((line, index) => ({
    priority: priorityOf(line),
    loaded: sum(units.map(({ pieces }) => pieces[index])),
    each: ((weightShare * line.weightKg) / fleetKg + ((1 - weightShare) * line.volumeM3) / fleetM3) / line.pieces,
  }));
  return {
    levels: [...new Set(lines.map(({ priority }) => priority))]
      .sort((a, b) => b - a)
      .map((level) => sum(lines.map(({ priority, loaded, each }) => (priority === level ? loaded * each : 0)))),
    cost: sum(units.map(({ vehicle, pieces }) => (sum(pieces) > 0 ? (vehicle.cost ?? 1) : 0))),
    weightless: sum(lines.map(({ loaded, each }) => (each === 0 ? loaded : 0))),
    leftPieces: sum(shipments.map(({ pieces }, index) => pieces - lines[index].loaded)),
  };
}

/** The outcome of every valid plan, found by trying each piece on each unit. Empty when there is no plan. */
export function bruteForce(problem: Problem): Outcome[] {
  const { shipments, vehicles } = problem;
  const moves = shipments.flatMap(({ splittable, pieces }, line) =>
    splittable ? Array.from({ length: pieces }, () => ({ line, pieces: 1 })) : [{ line, pieces }],
  );
  const lastPinned = (id: string): number =>
    Math.max(0, ...shipments.flatMap(({ pinnedTo }) => pinnedTo.map((pin) => (pin.vehicle === id ? pin.unit : 0))));
  const units = vehicles.flatMap((vehicle) =>
    Array.from({ length: vehicle.count ?? lastPinned(vehicle.id) + moves.length }, (_, index) => ({
      vehicle,
      number: index + 1,
      pieces: shipments.map(() => 0),
      followsTwin: index > lastPinned(vehicle.id),
    })),
  );
  const outcomes: Outcome[] = [];

  function place(step: number, previous: number): void {
    if (step === moves.length) {
      const used = units.filter(({ pieces }) => sum(pieces) > 0);
      if (isComplete(problem, used)) outcomes.push(outcomeOf(problem, used));
      return;
    }
    const { line, pieces } = moves[step];
    // Equal pieces are placed in order of unit, and equal units are opened in order.
    for (let at = moves[step - 1]?.line === line ? previous : 0; at < units.length; at++) {
      if (units[at].followsTwin && sum(units[at - 1].pieces) === 0) continue;
      units[at].pieces[line] += pieces;
      if (excesses(problem, units[at]).length === 0) place(step + 1, at);
      units[at].pieces[line] -= pieces;
    }
    place(step + 1, units.length);
  }

  place(0, 0);
  return outcomes;
}
