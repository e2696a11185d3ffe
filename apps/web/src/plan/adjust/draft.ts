import type { Assignment, Problem, Shipment, Vehicle } from '@loadwright/solver/browser';

/** The plan as it is now, under the API's ids. They outlast a change to the plan, which the problem's own may not. */
export interface Basis {
  problem: Problem;
  shipments: Map<string, Shipment>;
  vehicles: Map<string, Vehicle>;
  /** The plan's own pins, by shipment. */
  pins: Pins;
}

/** One unit of a vehicle, as `<vehicle id>#<unit>`; or the waiting list. */
export type Place = string;
export const WAITING: Place = 'waiting';

/** Pieces by shipment. */
export type Cargo = Readonly<Record<string, number>>;

/** By shipment, then place. Null pins all pieces. */
export type Pins = Readonly<Record<string, Readonly<Record<Place, number | null>>>>;

/** Plain data, in which a change leaves what it does not touch identical, so that only that is drawn again. */
export interface Draft {
  loads: Readonly<Record<Place, Cargo>>;
  /** These replace the plan's pins of the same shipments. */
  pins: Pins;
}

export interface Lot {
  shipmentId: string;
  place: Place;
}

export const placeOf = (vehicleId: string, unit: number): Place => `${vehicleId}#${unit}`;

export function unitAt(place: Place): { vehicleId: string; unit: number } {
  const [vehicleId, unit] = place.split('#');
  return { vehicleId, unit: Number(unit) };
}

export function nameOf({ vehicles }: Basis, place: Place): string {
  const { vehicleId, unit } = unitAt(place);
  return place === WAITING ? 'the waiting list' : `${vehicles.get(vehicleId)?.id} #${unit}`;
}

export function basisOf(problem: Problem, shipmentIds: string[], vehicleIds: string[]): Basis {
  const vehicleIdOf = new Map(problem.vehicles.map(({ id }, index) => [id, vehicleIds[index]]));
  const pins = problem.shipments.flatMap(({ pinnedTo }, index) => {
    const places = pinnedTo.map(({ vehicle, unit, pieces }) => [
      placeOf(`${vehicleIdOf.get(vehicle)}`, unit),
      pieces ?? null,
    ]);
    return places.length > 0 ? [[shipmentIds[index], Object.fromEntries(places)]] : [];
  });
  return {
    problem,
    shipments: new Map(problem.shipments.map((shipment, index) => [shipmentIds[index], shipment])),
    vehicles: new Map(problem.vehicles.map((vehicle, index) => [vehicleIds[index], vehicle])),
    pins: Object.fromEntries(pins),
  };
}

/** The draft without the shipments, pieces and vehicles that the plan has lost since. */
export function fitted({ shipments, vehicles }: Basis, draft: Draft): Draft {
  const free = new Map([...shipments].map(([id, { pieces }]) => [id, pieces]));
  const exists = ([place]: [Place, unknown]): boolean => vehicles.has(unitAt(place).vehicleId);
  const loads = Object.entries(draft.loads)
    .filter(exists)
    .map(([place, cargo]) => {
      const lines = Object.entries(cargo).map(([id, pieces]): [string, number] => {
        const left = free.get(id) ?? 0;
        const taken = shipments.get(id)?.splittable ? Math.min(pieces, left) : left;
        free.set(id, left - taken);
        return [id, taken];
      });
      const same = lines.every(([id, pieces]) => pieces === cargo[id]);
      return [place, same ? cargo : Object.fromEntries(lines.filter(([, pieces]) => pieces > 0))];
    });
  const pins = Object.entries(draft.pins).filter(
    ([id, places]) => shipments.has(id) && Object.entries(places).every(exists),
  );
  return { loads: Object.fromEntries(loads), pins: Object.fromEntries(pins) };
}

export function waitingCargo({ shipments }: Basis, { loads }: Draft): Cargo {
  const left = new Map([...shipments].map(([id, { pieces }]) => [id, pieces]));
  for (const cargo of Object.values(loads))
    for (const [id, pieces] of Object.entries(cargo)) left.set(id, (left.get(id) ?? 0) - pieces);
  return Object.fromEntries([...left].filter(([, pieces]) => pieces > 0));
}

export const cargoAt = (basis: Basis, draft: Draft, place: Place): Cargo =>
  place === WAITING ? waitingCargo(basis, draft) : (draft.loads[place] ?? {});

/** Each vehicle's units that the draft knows, and one more while it has any to spare and none of those is empty. */
export function placesOf({ vehicles }: Basis, { loads }: Draft): Place[] {
  const known = Object.keys(loads).map(unitAt);
  return [...vehicles].flatMap(([id, { count }]) => {
    const units = new Set(known.flatMap(({ vehicleId, unit }) => (vehicleId === id ? unit : [])));
    const offered = (unit: number): boolean => count === null || unit <= count;
    const idle = [...units].some((unit) => offered(unit) && Object.keys(loads[placeOf(id, unit)]).length === 0);
    let spare = 1;
    while (units.has(spare)) spare++;
    if (!idle && offered(spare)) units.add(spare);
    return [...units].sort((a, b) => a - b).map((unit) => placeOf(id, unit));
  });
}

export const pinsOf = (basis: Basis, draft: Draft, shipmentId: string): Pins[string] =>
  draft.pins[shipmentId] ?? basis.pins[shipmentId] ?? {};

/** The draft as the solver's checker and measurer take it. */
export function inSolverTerms(basis: Basis, draft: Draft): { problem: Problem; loads: Assignment[] } {
  const where = (place: Place): { vehicle: string; unit: number } => {
    const { vehicleId, unit } = unitAt(place);
    return { vehicle: `${basis.vehicles.get(vehicleId)?.id}`, unit };
  };
  const shipments = [...basis.shipments].map(([id, shipment]) => {
    const pins = draft.pins[id] && Object.entries(draft.pins[id]);
    return pins
      ? { ...shipment, pinnedTo: pins.map(([place, pieces]) => ({ ...where(place), pieces: pieces ?? undefined })) }
      : shipment;
  });
  const loads = Object.entries(draft.loads).flatMap(([place, cargo]) => {
    const parts = Object.entries(cargo).map(([id, pieces]) => ({ id: `${basis.shipments.get(id)?.id}`, pieces }));
    return parts.length > 0 ? { ...where(place), shipments: parts } : [];
  });
  return { problem: { ...basis.problem, shipments }, loads };
}
