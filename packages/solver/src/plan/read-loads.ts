import { append } from '../append.ts';
import type { Problem, Shipment } from '../problem/schema.ts';
import { type Capacity, capacityOf, type Lot } from './measures.ts';
import type { Assignment } from './plan.ts';

/** A unit in use, with its ids looked up. */
export interface Cargo {
  vehicle: string;
  unit: number;
  capacity: Capacity;
  lots: Lot[];
}

export interface Loading {
  shipments: Map<string, Shipment>;
  capacities: Map<string, Capacity>;
  cargoes: Cargo[];
  loadedPieces: Map<Shipment, number>;
}

export const isPieceCount = (pieces: number): boolean => Number.isSafeInteger(pieces) && pieces >= 1;

/** Looks up a plan's ids. What names nothing in the problem is passed over; `checkPlan` reports it. */
export function readLoads(problem: Problem, loads: Assignment[]): Loading {
  const shipments = new Map<string, Shipment>();
  for (const shipment of problem.shipments) shipments.set(shipment.id, shipment);
  const capacities = new Map(problem.vehicles.map((vehicle) => [vehicle.id, capacityOf(vehicle)]));
  const cargoes: Cargo[] = [];
  const loadedPieces = new Map<Shipment, number>();
  for (const { vehicle, unit, shipments: parts } of loads) {
    const capacity = capacities.get(vehicle);
    if (!capacity) continue;
    const lots = new Map<Shipment, Lot>();
    for (const { id, pieces } of parts) {
      const shipment = shipments.get(id);
      if (!shipment || !isPieceCount(pieces)) continue;
      lots.set(shipment, { shipment, pieces: pieces + (lots.get(shipment)?.pieces ?? 0) });
      loadedPieces.set(shipment, pieces + (loadedPieces.get(shipment) ?? 0));
    }
    if (lots.size > 0) cargoes.push({ vehicle, unit, capacity, lots: [...lots.values()] });
  }
  return { shipments, capacities, cargoes, loadedPieces };
}

export function groupsOf({ shipments }: Problem): Map<string, Shipment[]> {
  const groups = new Map<string, Shipment[]>();
  for (const shipment of shipments) if (shipment.group !== undefined) append(groups, shipment.group, shipment);
  return groups;
}
