import type { FrozenProblem, Prisma, Transaction } from '@loadwright/db';
import { type Problem, parseProblem, type Shipment, type Vehicle } from '@loadwright/solver/browser';
import type { Work } from '../access/act.ts';
import type { Cargo } from '../shipments/shipment-fields.ts';
import { remembered } from '../versions/remembered.ts';

/** What a stored problem keeps in its `metadata`. */
export interface ProblemOrigin {
  departureDate: string;
}

/** What a stored problem keeps in a shipment's `metadata`. */
export interface ShipmentOrigin {
  recordId: string;
  reference: string;
  customer?: string;
  /** The shipment's own priority, when being due gave it another. */
  ownPriority?: number;
  /** It was due, and its plan put such shipments first. */
  dueFirst?: true;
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

export function frozenProblemOf(tx: Transaction, { problemId: id }: { problemId: string }): Promise<Problem> {
  const read = async (): Promise<Problem> => thaw(await tx.frozenProblem.findUniqueOrThrow({ where: { id } }));
  return remembered(`problem ${id}`, read, ({ shipments, vehicles }) => shipments.length + vehicles.length);
}

/** Stores a problem for good, and gives its id. */
export async function freeze({ tx, teamId }: Work, problem: Problem): Promise<string> {
  const data = { teamId, formatVersion: problem.formatVersion, document: problem as Prisma.InputJsonObject };
  return (await tx.frozenProblem.create({ data, select: { id: true } })).id;
}

/** A problem's own ids, by the ids of the records. */
export function idsByRecord({ shipments, vehicles }: Problem): Record<'shipments' | 'vehicles', Map<string, string>> {
  return {
    shipments: new Map(shipments.map((shipment) => [shipmentOrigin(shipment).recordId, shipment.id])),
    vehicles: new Map(vehicles.map((vehicle) => [vehicleOrigin(vehicle).recordId, vehicle.id])),
  };
}
