export type Algorithm = 'auto' | 'hga';

/** `optimal` and `infeasible` are proven. `unknown`: no plan was found in time. */
export type PlanStatus = 'optimal' | 'feasible' | 'infeasible' | 'unknown';

/** Later releases may add values. */
export type StopReason = 'proven' | 'time' | 'work' | 'stopped';

/** Later releases may add values. */
export type Reason =
  | 'TOO_HEAVY'
  | 'TOO_BULKY'
  | 'TOO_LONG'
  | 'NO_FEATURE'
  | 'CONFLICT'
  | 'GROUP'
  | 'MINIMUM_LOAD'
  | 'DESTINATIONS'
  | 'NO_ROOM'
  /** Nothing stands in its way: the plan was edited by hand, or its search was cut short. */
  | 'NOT_PLACED';

export type Limit = 'weight' | 'volume' | 'loadingMetres' | 'destinations';

/** Some or all pieces of a shipment. */
export interface Part {
  id: string;
  pieces: number;
}

/** What one unit of a vehicle carries. */
export interface Assignment {
  vehicle: string;
  unit: number;
  shipments: Part[];
}

export interface Load extends Assignment {
  weightKg: number;
  volumeM3: number;
  loadingMetres: number;
  /** Fractions of the rated capacity. */
  weightUtilisation: number;
  volumeUtilisation: number;
  /** Null when the vehicle has no floor limit. */
  floorUtilisation: number | null;
  /** The limit that this load comes closest to, as a share of what is usable. */
  bindingLimit: Limit;
}

export interface Unloaded extends Part {
  reason: Reason;
  message: string;
}

export interface Infeasibility {
  reason: Reason;
  /** Ids of shipments that must be loaded and cannot all be. */
  shipments: string[];
  message: string;
}

/** One generation of `hga`. */
export interface Generation {
  generation: number;
  bestObjective: number | null;
  meanFitness: number;
  temperature: number;
}

export interface Plan {
  status: PlanStatus;
  /** The fill measure from 0 to 1, or the cost. Null without a plan. */
  objective: number | null;
  /** A value that no plan can beat, among those that do as well on priorities and on a short fleet. */
  bound: number | null;
  /** Only the units in use. */
  loads: Load[];
  unloaded: Unloaded[];
  infeasibility?: Infeasibility;
  algorithm: Algorithm;
  seed: number;
  elapsedMs: number;
  stopReason: StopReason;
  /** With `hga` only. */
  trace?: Generation[];
}

export interface PlanMeasures {
  loads: Load[];
  /** `fill` or `cost`, by the problem's goal. */
  objective: number;
  fill: number;
  /** Of the units in use. */
  cost: number;
  weightKg: number;
  volumeM3: number;
  /** Summed load over the summed rated capacity of the units in use; 0 without loads. */
  weightUtilisation: number;
  volumeUtilisation: number;
  loadedPieces: number;
  leftPieces: number;
}
