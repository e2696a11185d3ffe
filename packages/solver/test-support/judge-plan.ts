import type { Plan, Problem, Unloaded } from '../src/browser.ts';
import { bruteForce, compareLevels, type Outcome, outcomeOf, TOLERANCE } from './brute-force.ts';
import { excesses, isValid, sum, type Unit, underMinimum, unitsOf } from './rules.ts';

/** Everything that a plan for a small problem gets wrong or claims falsely, by brute force. */
export function judgePlan(problem: Problem, plan: Plan): string[] {
  const outcomes = bruteForce(problem);
  if (plan.status === 'infeasible' || plan.status === 'unknown')
    return failed({
      'called infeasible, but there is a plan': plan.status === 'infeasible' && outcomes.length > 0,
      'infeasible without naming shipments': plan.status === 'infeasible' && !plan.infeasibility?.shipments.length,
      'no plan, yet loads or an objective': plan.loads.length > 0 || plan.objective !== null,
    });

  const units = unitsOf(problem, plan.loads);
  const own = outcomeOf(problem, units);
  const byCost = problem.goal === 'cost';
  const gainOf = ({ cost, levels }: Outcome): number => (byCost ? -cost : sum(levels));
  const asGain = (value: number | null): number => (byCost ? -1 : 1) * (value ?? Number.NaN);
  // Under the cost goal, leaving a weightless line behind is not a way to save a vehicle.
  const rivals = outcomes.filter(
    (other) => compareLevels(other, own) >= 0 && (!byCost || other.weightless >= own.weightless),
  );
  const optimal = plan.status === 'optimal';
  const left = (id: string): number => sum(plan.unloaded.map((part) => (part.id === id ? part.pieces : 0)));
  return [
    ...failed({
      'breaks a rule': !isValid(problem, units),
      'lists an empty unit': units.some(({ pieces }) => sum(pieces) === 0),
      'loses count of pieces': problem.shipments.some(
        ({ id, pieces }, index) => sum(units.map((unit) => unit.pieces[index])) + left(id) !== pieces,
      ),
      'misstates its objective': !(Math.abs(asGain(plan.objective) - gainOf(own)) <= TOLERANCE),
      'has a bound that cuts off a plan': rivals.some((other) => gainOf(other) > asGain(plan.bound) + TOLERANCE),
      'called optimal with a gap': optimal && !(asGain(plan.bound) - gainOf(own) <= 1e-6),
      'called optimal, but is beaten':
        optimal &&
        (outcomes.some((other) => compareLevels(other, own) > 0) ||
          rivals.some((other) => gainOf(other) > gainOf(own) + TOLERANCE)),
      'called optimal, but everything could be loaded':
        optimal && byCost && own.leftPieces > 0 && outcomes.some(({ leftPieces }) => leftPieces === 0),
      'called optimal, but leaves what fits': optimal && plan.unloaded.some(({ reason }) => reason === 'NOT_PLACED'),
    }),
    ...plan.unloaded.flatMap((part) => (isTrueReason(problem, units, part) ? [] : `${part.id} is not ${part.reason}`)),
  ];
}

function failed(checks: Record<string, boolean>): string[] {
  return Object.keys(checks).filter((fault) => checks[fault]);
}

/** Tries the shipment on every unit, used or not, and sees what goes wrong. */
export function isTrueReason(problem: Problem, units: Unit[], { id, pieces, reason }: Unloaded): boolean {
  const index = problem.shipments.findIndex((line) => line.id === id);
  const line = problem.shipments[index];
  const plus = (unit: Unit, count = line.splittable ? 1 : line.pieces): Unit => ({
    ...unit,
    pieces: unit.pieces.with(index, unit.pieces[index] + count),
  });
  const empty = problem.vehicles
    .filter(({ count }) => count !== 0)
    .map((vehicle) => ({ vehicle, number: 0, pieces: problem.shipments.map(() => 0) }));
  const idle = empty.filter(({ vehicle }) => units.filter((u) => u.vehicle === vehicle).length < (vehicle.count ?? 99));
  const whenEmpty = empty.map((unit) => excesses(problem, plus(unit)));
  const asLoaded = units.map((unit) => excesses(problem, plus(unit)));
  const counts = line.splittable ? Array.from({ length: pieces }, (_, n) => n + 1) : [line.pieces];
  const fresh = idle
    .flatMap((unit) => counts.map((count) => plus(unit, count)))
    .filter((unit) => excesses(problem, unit).length === 0);
  const fits = asLoaded.some((broken) => broken.length === 0) || fresh.some((unit) => !underMinimum(problem, unit));
  const withRoom = asLoaded.filter((broken) => broken.every((rule) => ['CONFLICT', 'DESTINATIONS'].includes(rule)));
  switch (reason) {
    case 'GROUP':
      return line.group !== undefined;
    case 'NOT_PLACED':
      return fits;
    case 'CONFLICT':
    case 'DESTINATIONS':
      return !fits && withRoom.some((broken) => broken.includes(reason));
    case 'MINIMUM_LOAD':
      return !fits && fresh.length > 0;
    case 'NO_ROOM':
      return withRoom.length + fresh.length === 0 && (empty.length === 0 || whenEmpty.some(({ length }) => !length));
    default:
      return whenEmpty.every(({ length }) => length > 0) && whenEmpty.some((broken) => broken.includes(reason));
  }
}
