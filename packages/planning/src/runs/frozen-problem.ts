import type { FrozenProblem } from '@loadwright/db';
import { type Problem, parseProblem, type Shipment, type Vehicle } from '@loadwright/solver/browser';
import type { Cargo } from '../shipments/shipment-fields.ts';

/** What a stored problem keeps in its `metadata`. */
export interface ProblemOrigin {
  departureDate: string;
}

/** What a stored problem keeps in a shipment's `metadata`. */
export interface ShipmentOrigin {
  recordId: string;
  reference: string;
  customer?: string;
  /** The whole line, when the problem has only the pieces that no other plan held. */
  whole?: Pick<Cargo, 'pieces' | 'weightKg' | 'volumeM3' | 'loadingMetres'>;
}

/** What a stored problem keeps in a vehicle's `metadata`. */
export interface VehicleOrigin {
  recordId: string;
  name: string;
}

export const problemOrigin = ({ metadata }: Problem): ProblemOrigin => metadata as object as ProblemOrigin;
export const shipmentOrigin = ({ metadata }: Shipment): ShipmentOrigin => metadata as object as ShipmentOrigin;
export const vehicleOrigin = ({ metadata }: Vehicle): VehicleOrigin => metadata as object as VehicleOrigin;

export const thaw = ({ document }: FrozenProblem): Problem => parseProblem(document);
