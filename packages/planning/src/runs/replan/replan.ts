import type { Assignment, Pin, Problem, Shipment, Plan as Solution } from '@loadwright/solver/browser';
import { checkPlan } from '@loadwright/solver/browser';
import { keptLoads } from './kept-loads.ts';

export interface EarlierPlan {
  loads: Assignment[];
  /** Shipments of which it loaded nothing. */
  leftBehind: Set<string>;
}

/** `isLast` says that no other solve will follow, so this one may use all the time that is left. */
export type Solve = (problem: Problem, isLast: boolean) => Promise<Solution>;

/** No other cargo is in the way of these. */
const FITS_NO_VEHICLE = ['TOO_HEAVY', 'TOO_BULKY', 'TOO_LONG', 'NO_FEATURE'];

/**
 * A plan that moves little from an earlier one. At first, all that can stay is pinned, and a solve only places the rest.
 * While that has no plan, or leaves something behind for cargo of a lower priority, twice as many loads are opened up.
 */
export async function replan(problem: Problem, earlier: EarlierPlan, solve: Solve): Promise<Solution> {
  const wanted = withoutLeftovers(problem, earlier.leftBehind);
  const levels = levelsOf(wanted);
  let best = await solve(pinning(wanted, keptLoads(wanted, earlier.loads, 'fewest')), false);
  const level = neglectedLevel(best, levels);
  if (level === undefined || best.stopReason === 'stopped') return best;

  const yields = ({ id }: { id: string }): boolean => level === Infinity || (levels.get(id) as number) < level;
  const kept = inOpeningOrder(wanted, keptLoads(wanted, earlier.loads, 'least important'));
  const openable = kept.filter(({ shipments }) => shipments.some(yields));
  for (let count = 0; ; count = Math.max(1, count * 2)) {
    const opened = new Set(openable.slice(0, count));
    const loads = kept.map((load) =>
      opened.has(load) ? { ...load, shipments: load.shipments.filter((part) => !yields(part)) } : load,
    );
    const attempt = await solve(pinning(wanted, loads), false);
    if (servesBetter(attempt, best, wanted, levels)) best = attempt;
    if (attempt.stopReason === 'stopped') return { ...best, stopReason: 'stopped' };
    if (neglectedLevel(best, levels) === undefined || count >= openable.length) break;
  }
  return best.objective === null ? solve(problem, true) : best;
}

/** What was left behind stays behind, unless it must now travel. */
function withoutLeftovers(problem: Problem, leftBehind: Set<string>): Problem {
  const travels = (line: Shipment): boolean => !leftBehind.has(line.id) || line.mustLoad || line.pinnedTo.length > 0;
  const groups = new Set(problem.shipments.filter(travels).flatMap(({ group }) => group ?? []));
  const wanted = problem.shipments.filter((line) => travels(line) || groups.has(line.group ?? ''));
  const ids = new Set(wanted.map(({ id }) => id));
  const shipments = wanted.map((line) => ({
    ...line,
    conflictsWith: line.conflictsWith.filter((other) => ids.has(other)),
  }));
  return { ...problem, shipments };
}

/** The plan's own pins stay as they are. */
function pinning(problem: Problem, loads: Assignment[]): Problem {
  const pins = new Map<string, Pin[]>();
  for (const { vehicle, unit, shipments } of loads)
    for (const { id, pieces } of shipments) pins.set(id, [...(pins.get(id) ?? []), { vehicle, unit, pieces }]);
  const shipments = problem.shipments.map((line) =>
    line.pinnedTo.length > 0 ? line : { ...line, pinnedTo: pins.get(line.id) ?? [] },
  );
  return { ...problem, shipments };
}

/** By shipment. A group has its highest priority, and what must travel is above all. */
function levelsOf({ shipments }: Problem): Map<string, number> {
  const own = ({ mustLoad, priority }: Shipment): number => (mustLoad ? Infinity : priority);
  const groups = new Map<string | undefined, number>();
  for (const line of shipments)
    if (line.group) groups.set(line.group, Math.max(own(line), groups.get(line.group) ?? 0));
  return new Map(shipments.map((line) => [line.id, groups.get(line.group) ?? own(line)]));
}

/** The highest priority that is left behind while a lower one is loaded. Without a plan, everything is neglected. */
function neglectedLevel({ objective, loads, unloaded }: Solution, levels: Map<string, number>): number | undefined {
  if (objective === null) return Infinity;
  const levelOf = ({ id }: { id: string }): number => levels.get(id) as number;
  const lowest = loads
    .flatMap(({ shipments }) => shipments)
    .reduce((low, part) => Math.min(low, levelOf(part)), Infinity);
  const highest = unloaded.reduce(
    (top, part) => (FITS_NO_VEHICLE.includes(part.reason) ? top : Math.max(top, levelOf(part))),
    -1,
  );
  return highest > lowest ? highest : undefined;
}

/** Whether it leaves fewer lines of a higher priority behind. More of the lowest is not worth any move. */
function servesBetter(attempt: Solution, best: Solution, { shipments }: Problem, levels: Map<string, number>): boolean {
  if (attempt.objective === null || best.objective === null) return attempt.objective !== null;
  const pieces = new Map(shipments.map((line) => [line.id, line.pieces]));
  const gains = new Map([...levels.values()].map((level) => [level, 0]));
  for (const [{ unloaded }, sign] of [
    [best, 1],
    [attempt, -1],
  ] as const)
    for (const part of unloaded) {
      const level = levels.get(part.id) as number;
      gains.set(level, (gains.get(level) as number) + (sign * part.pieces) / (pieces.get(part.id) as number));
    }
  const aboveLowest = [...gains].sort(([a], [b]) => b - a).slice(0, -1);
  return (aboveLowest.find(([, gain]) => Math.abs(gain) > 1e-9)?.[1] ?? 0) > 0;
}

/** First those under their vehicle's minimum, which may be why there is no plan; then those with the least to move. */
function inOpeningOrder(problem: Problem, loads: Assignment[]): Assignment[] {
  const short = checkPlan(problem, { loads }).filter(({ rule }) => rule === 'MINIMUM_LOAD');
  const names = new Set(short.map(({ vehicle, unit }) => `${unit} ${vehicle}`));
  const rank = ({ vehicle, unit, shipments }: Assignment): number =>
    names.has(`${unit} ${vehicle}`) ? 0 : shipments.length;
  return loads.toSorted((a, b) => rank(a) - rank(b));
}
