export interface Amounts {
  pieces: number;
  weightKg: number;
  volumeM3: number;
  loadingMetres: number;
}

export interface ListedLoad extends Amounts {
  id: string;
  vehicle: string;
  unit: number;
  maxWeightKg: number;
  maxVolumeM3: number;
  maxLoadingMetres: number | null;
  cost: number | null;
}

export interface ListedLine extends Amounts {
  /** Its reference, with its batch where two shipments of the plan share one. */
  shipment: string;
  reference: string;
  description: string | null;
  customer: string | null;
  destination: string | null;
  /** Of the whole shipment. */
  allPieces: number;
  categories: string[];
  requires: string[];
}

export interface LoadedLine extends ListedLine {
  loadId: string;
  /** Those that did not leave when the version was dispatched. */
  shortPieces: number;
}

export interface LeftBehindLine extends ListedLine {
  reason: string;
  message: string;
}

export interface ListedReview {
  decision: 'APPROVED' | 'REJECTED' | 'REVOKED';
  reviewer: string;
  comment: string | null;
  createdAt: Date;
}

/** A version of a plan, as its spreadsheets and its PDF show it. Its figures are metric. */
export interface LoadingList {
  team: { name: string; unitSystem: 'METRIC' | 'US'; timeZone: string; currency: string };
  planName: string;
  departureDate: string;
  number: number;
  state: 'DRAFT' | 'SUBMITTED' | 'APPROVED' | 'REJECTED' | 'SUPERSEDED' | 'REVOKED' | 'DISPATCHED';
  author: string;
  createdAt: Date;
  note: string | null;
  /** Oldest first. */
  reviews: ListedReview[];
  /** What has changed since it was made, a sentence each. */
  changes: string[];
  loads: ListedLoad[];
  lines: LoadedLine[];
  left: LeftBehindLine[];
}

export function totalOf(parts: Amounts[]): Amounts {
  const sum = (key: keyof Amounts): number => Number(parts.reduce((total, part) => total + part[key], 0).toFixed(6));
  return {
    pieces: sum('pieces'),
    weightKg: sum('weightKg'),
    volumeM3: sum('volumeM3'),
    loadingMetres: sum('loadingMetres'),
  };
}

export const nameOf = ({ vehicle, unit }: ListedLoad): string => `${vehicle} #${unit}`;
