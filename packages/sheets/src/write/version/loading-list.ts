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
  /** What has changed about its shipment since the version was made. */
  change?: string;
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

/** The pieces of each line that did not leave, with their share of it. */
export function shortfallsOf(lines: LoadedLine[]): LoadedLine[] {
  return lines
    .filter(({ shortPieces }) => shortPieces > 0)
    .map((line) => {
      const share = (key: keyof Amounts): number => (line[key] * line.shortPieces) / line.pieces;
      const [weightKg, volumeM3, loadingMetres] = [share('weightKg'), share('volumeM3'), share('loadingMetres')];
      return { ...line, pieces: line.shortPieces, weightKg, volumeM3, loadingMetres };
    });
}

/** What really left of these lines; undefined when all of it did. */
export function dispatchedOf(lines: LoadedLine[]): Amounts | undefined {
  const short = shortfallsOf(lines);
  if (short.length === 0) return undefined;
  const [all, less] = [totalOf(lines), totalOf(short)];
  const rest = (key: keyof Amounts): number => Number((all[key] - less[key]).toFixed(6));
  return {
    pieces: rest('pieces'),
    weightKg: rest('weightKg'),
    volumeM3: rest('volumeM3'),
    loadingMetres: rest('loadingMetres'),
  };
}
