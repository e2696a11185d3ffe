import type { Assignment, Part, Problem, Shipment } from '@loadwright/solver/browser';
import { cutBack, rankOf, type Sacrifice } from './cut-back.ts';

/** What can stay of an earlier plan's loads under the problem's rules. Only minimum loads may still be unmet. */
export function keptLoads(problem: Problem, loads: Assignment[], sacrifice: Sacrifice): Assignment[] {
  const byId = new Map(problem.shipments.map((shipment) => [shipment.id, shipment]));
  return underTodaysRules(problem, byId, loads)
    .map((load) => ({ ...load, shipments: cutBack(problem, byId, load, sacrifice) }))
    .filter(({ shipments }) => shipments.length > 0);
}

/** The loads on units that still exist, with the plan's pins obeyed, and groups and unsplittable lines made whole. */
function underTodaysRules(problem: Problem, byId: Map<string, Shipment>, loads: Assignment[]): Assignment[] {
  const placed = new Map<string, Assignment>();
  const unplaced = new Map([...byId.values()].map(({ id, pieces }) => [id, pieces]));
  const groups = new Map<string | undefined, Shipment[]>();
  for (const shipment of byId.values())
    if (shipment.group) groups.set(shipment.group, [...(groups.get(shipment.group) ?? []), shipment]);

  function put(vehicle: string, unit: number, { id, pieces }: Part): void {
    const shipment = byId.get(id) as Shipment;
    const key = `${unit} ${vehicle}`;
    const load = placed.get(key) ?? { vehicle, unit, shipments: [] };
    placed.set(key, load);
    for (const line of groups.get(shipment.group) ?? [shipment]) {
      const left = unplaced.get(line.id) as number;
      const taken = line.splittable && !line.group ? Math.min(pieces, left) : left;
      if (taken > 0) load.shipments.push({ id: line.id, pieces: taken });
      unplaced.set(line.id, left - taken);
    }
  }

  for (const { id, pieces, pinnedTo } of byId.values())
    for (const pin of pinnedTo) put(pin.vehicle, pin.unit, { id, pieces: pin.pieces ?? pieces });
  for (const { vehicle, unit, shipments } of renumbered(problem, byId, loads))
    for (const part of shipments) if (byId.get(part.id)?.pinnedTo.length === 0) put(vehicle, unit, part);
  return [...placed.values()];
}

/** When a vehicle has fewer units now, its most important loads stay, and take the numbers that it still has. */
function renumbered({ vehicles }: Problem, byId: Map<string, Shipment>, loads: Assignment[]): Assignment[] {
  const ranks = new Map(loads.map((load) => [load, rankOf(load.shipments.flatMap(({ id }) => byId.get(id) ?? []))]));
  const dearestFirst = (a: Assignment, b: Assignment): number =>
    (ranks.get(b) as number) - (ranks.get(a) as number) || b.shipments.length - a.shipments.length;
  return vehicles.flatMap(({ id, count }) => {
    const own = loads.filter(({ vehicle }) => vehicle === id);
    if (count === null) return own;
    const staying = own.sort(dearestFirst).slice(0, count);
    const busy = new Set(staying.map(({ unit }) => unit));
    let idle = 0;
    return staying.map((load) => {
      if (load.unit <= count) return load;
      do idle++;
      while (busy.has(idle));
      return { ...load, unit: idle };
    });
  });
}
