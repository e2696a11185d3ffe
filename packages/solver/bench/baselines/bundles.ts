import type { Assignment, Problem, Shipment } from '../../src/browser.ts';
import { amountsOf, type Capacity, fitsInside, MEASURES, missingFeatures } from '../../src/plan/measures.ts';
import { groupsOf } from '../../src/plan/read-loads.ts';

/** What moves as one: a group, a whole line, or each of a splittable line's equal pieces. */
export interface Bundle {
  shipments: Shipment[];
  copies: number;
  /** Of one copy, in base units, in the order of `MEASURES`. */
  size: number[];
  mustLoad: boolean;
  priority: number;
  pins: { vehicle: string; unit: number; copies: number }[];
}

/** Absorbs the error of dividing a line's totals among its pieces in floats. */
export const SLACK = 1e-6;

export function bundlesOf(problem: Problem): Bundle[] {
  const alone = problem.shipments.filter(({ group }) => group === undefined).map((shipment) => [shipment]);
  return [...alone, ...groupsOf(problem).values()].map((shipments) => {
    const [{ splittable, group, pieces }] = shipments;
    const copies = splittable && group === undefined ? pieces : 1;
    const amounts = amountsOf(shipments.map((shipment) => ({ shipment, pieces: shipment.pieces })));
    return {
      shipments,
      copies,
      size: MEASURES.map((measure) => amounts[measure].value / copies),
      mustLoad: shipments.some(({ mustLoad }) => mustLoad),
      priority: Math.max(...shipments.map(({ priority }) => priority)),
      pins: shipments
        .flatMap(({ pinnedTo }) => pinnedTo)
        .map(({ vehicle, unit, pieces: least }) => ({ vehicle, unit, copies: Math.min(copies, least ?? copies) })),
    };
  });
}

/** Whether the vehicle has the features and the inside for it. */
export function suits({ shipments }: Bundle, { vehicle }: Capacity): boolean {
  return shipments.every((shipment) => fitsInside(shipment, vehicle) && !missingFeatures(shipment, vehicle).length);
}

export function assignmentOf(vehicle: string, unit: number, aboard: Iterable<[Bundle, number]>): Assignment {
  const shipments = [...aboard].flatMap(([bundle, copies]) =>
    bundle.shipments.map(({ id, pieces }) => ({ id, pieces: (pieces / bundle.copies) * copies })),
  );
  return { vehicle, unit, shipments };
}
