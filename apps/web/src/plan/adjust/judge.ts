import { checkPlan, measurePlan, type PlanMeasures, type Violation } from '@loadwright/solver/browser';
import { moved } from './changes.ts';
import { type Basis, type Cargo, type Draft, inSolverTerms, type Place, placeOf, WAITING } from './draft.ts';

export interface Breach extends Violation {
  /** Where it shows, if it is about one vehicle. */
  place?: Place;
}

/** By the same rules that the server applies when the draft is saved. */
export function breachesOf(basis: Basis, draft: Draft): Breach[] {
  const { problem, loads } = inSolverTerms(basis, draft);
  const vehicleIds = new Map([...basis.vehicles].map(([id, vehicle]) => [vehicle.id, id]));
  return checkPlan(problem, { loads }).map((violation) => {
    const { vehicle, unit } = violation;
    return { ...violation, place: vehicle && unit ? placeOf(`${vehicleIds.get(vehicle)}`, unit) : undefined };
  });
}

export function measuresOf(basis: Basis, draft: Draft): PlanMeasures {
  const { problem, loads } = inSolverTerms(basis, draft);
  return measurePlan(problem, loads);
}

/** What one vehicle would object to if it took this cargo too. It looks at that load alone, and so is quick. */
export function objectionTo(basis: Basis, draft: Draft, cargo: Cargo, place: Place): Breach | undefined {
  if (place === WAITING) return undefined;
  const load = moved(draft, cargo, WAITING, place).loads[place];
  const shipments = new Map(
    Object.keys(load).flatMap((id) => {
      const shipment = basis.shipments.get(id);
      return shipment ? [[id, shipment] as const] : [];
    }),
  );
  const breaches = breachesOf({ ...basis, shipments }, { loads: { [place]: load }, pins: {} });
  return breaches.find((breach) => breach.place === place && breach.rule !== 'PIN');
}
