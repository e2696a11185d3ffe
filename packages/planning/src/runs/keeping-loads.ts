import type { Assignment, Part, Pin, Problem, Shipment } from '@loadwright/solver/browser';
import { cutBack } from './cut-back.ts';

/**
 * The problem with all that can stay where `loads` has it pinned there. What they left behind is not in it, unless it
 * must now travel. So a solve only finds places for what no longer fits.
 */
export function keepingLoads(problem: Problem, loads: Assignment[]): Problem {
  const carried = new Set(loads.flatMap(({ shipments }) => shipments.map(({ id }) => id)));
  const travels = (line: Shipment): boolean => carried.has(line.id) || line.mustLoad || line.pinnedTo.length > 0;
  const groups = new Set(problem.shipments.filter(travels).flatMap(({ group }) => group ?? []));
  const wanted = problem.shipments.filter((line) => travels(line) || groups.has(line.group ?? ''));
  const byId = new Map(wanted.map((shipment) => [shipment.id, shipment]));

  const pins = new Map<string, Pin[]>();
  for (const load of underTodaysRules(problem, byId, loads))
    for (const { id, pieces } of cutBack(problem, byId, load))
      pins.set(id, [...(pins.get(id) ?? []), { vehicle: load.vehicle, unit: load.unit, pieces }]);

  const shipments = wanted.map((shipment) => ({
    ...shipment,
    conflictsWith: shipment.conflictsWith.filter((other) => byId.has(other)),
    pinnedTo: shipment.pinnedTo.length > 0 ? shipment.pinnedTo : (pins.get(shipment.id) ?? []),
  }));
  return { ...problem, shipments };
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
  for (const { vehicle, unit, shipments } of renumbered(problem, loads))
    for (const part of shipments) if (byId.get(part.id)?.pinnedTo.length === 0) put(vehicle, unit, part);
  return [...placed.values()];
}

/** A load on a unit that is no longer offered takes an idle one of the same vehicle, if there is one. */
function renumbered({ vehicles }: Problem, loads: Assignment[]): Assignment[] {
  return vehicles.flatMap(({ id, count }) => {
    const own = loads.filter(({ vehicle }) => vehicle === id);
    const staying = own.filter(({ unit }) => count === null || unit <= count);
    const busy = new Set(staying.map(({ unit }) => unit));
    const homeless = own.filter(({ unit }) => !busy.has(unit)).sort((a, b) => b.shipments.length - a.shipments.length);
    for (let unit = 1; unit <= (count ?? 0) && homeless.length > 0; unit++)
      if (!busy.has(unit)) staying.push({ ...(homeless.shift() as Assignment), unit });
    return staying;
  });
}
