import type { Plan, Shipment } from '@loadwright/db';
import { LIMITS } from '@loadwright/solver/browser';

type Dated = Pick<Shipment, 'priority' | 'dueDate'>;

export const goesFirst = ({ dueFirst, departureDate }: Plan, { dueDate }: Dated): boolean =>
  dueFirst && dueDate !== null && dueDate <= departureDate;

/** A shipment's priority in a run: those due by the departure rank above all others, and keep their own order. */
export function priorityIn(plan: Plan, shipments: Dated[]): (shipment: Dated) => number {
  const isDue = (line: Dated): boolean => goesFirst(plan, line);
  const levels = (due: boolean): number[] =>
    [...new Set(shipments.flatMap((line) => (isDue(line) === due ? line.priority : [])))].sort((a, b) => a - b);
  const [due, others] = [levels(true), levels(false)];
  const lift = (others.at(-1) ?? -1) + 1;
  if (due.length === 0 || due[0] >= lift) return ({ priority }) => priority;
  if ((due.at(-1) as number) + lift <= LIMITS.priority) return (line) => line.priority + (isDue(line) ? lift : 0);
  // At the top of the range there is no room above, so all levels are renumbered.
  const [otherRanks, dueRanks] = [others, due].map((sorted) => new Map(sorted.map((level, rank) => [level, rank])));
  return (line) =>
    isDue(line) ? others.length + (dueRanks.get(line.priority) as number) : (otherRanks.get(line.priority) as number);
}
