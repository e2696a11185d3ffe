import type { Load, PlanVersion } from '@loadwright/db';
import type { Problem } from '@loadwright/solver/browser';
import { findRecords } from '../access/find-records.ts';
import { refuse } from '../access/refusal.ts';
import type { Session } from '../access/session.ts';
import { inChunks } from '../lists/in-chunks.ts';
import { frozenProblemOf, vehicleOrigin } from '../runs/frozen-problem.ts';
import { settingsOf } from '../runs/queue-run.ts';
import { linesOf, loadsOf } from '../versions/read-versions.ts';
import { alignLoads, type Comparable, type Row } from './align-loads.ts';
import { type InputDifference, inputDifferences } from './input-differences.ts';
import { type Move, shipmentMoves } from './shipment-moves.ts';

export const MOST_COMPARED = 4;

export interface ShipmentMove extends Move<Load> {
  /** The version that the pieces move in, from the first. */
  version: PlanVersion;
  reference: string;
}

export interface ComparedVehicle {
  loads: Row<Load>;
  changed: boolean;
}

export interface Comparison {
  versions: PlanVersion[];
  vehicles: ComparedVehicle[];
  moves: ShipmentMove[];
  inputDifferences(): InputDifference[];
}

/** Each of the others against the first. Null when the caller may not read one of them. */
export async function compareVersions(session: Session, ids: string[]): Promise<Comparison | null> {
  if (ids.length < 2 || ids.length > MOST_COMPARED) refuse('INVALID', `Compare from 2 to ${MOST_COMPARED} versions.`);
  const { db } = session;
  const found = await findRecords(session, 'PlanVersion', ids);
  const versions = ids.flatMap((id) => found.find((version) => version.id === id) ?? []);
  if (versions.length < ids.length) return null;
  if (versions.some(({ teamId }) => teamId !== versions[0].teamId)) refuse('INVALID', 'Compare versions of one team.');

  const problems = await Promise.all(versions.map((version) => frozenProblemOf(db, version)));
  const runs = await db.run.findMany({ where: { id: { in: versions.flatMap(({ runId }) => runId ?? []) } } });
  const kinds = kindsOf(problems);
  const stored = await loadsOf(session, ids);
  const loads = new Map<string, Load & Comparable>(
    stored.map((load) => [load.id, { ...load, kind: kinds.get(load.vehicleId) as string, lines: [] }]),
  );
  const references = new Map<string, string>();
  for (const line of (await inChunks([...loads.keys()], (loadIds) => linesOf(session, loadIds))).flat()) {
    loads.get(line.loadId)?.lines.push(line);
    references.set(line.shipmentId, line.reference);
  }

  const rows = alignLoads(ids.map((id) => [...loads.values()].filter(({ versionId }) => versionId === id)));
  const moves = versions.slice(1).flatMap((version, index) =>
    shipmentMoves(rows, index + 1).map((move) => ({
      ...move,
      version,
      reference: references.get(move.shipmentId) as string,
    })),
  );
  const touched = new Set(moves.flatMap(({ from, to }) => [from ?? [], to ?? []].flat()));
  const inputs = versions.map(({ runId }, index) => {
    const run = runs.find(({ id }) => id === runId);
    return { problem: problems[index], settings: run && settingsOf(run) };
  });
  return {
    versions,
    vehicles: rows.map((row) => ({ loads: row, changed: row.some((load) => load !== null && touched.has(load)) })),
    moves,
    inputDifferences: () => inputDifferences(inputs),
  };
}

/** By vehicle id. Two vehicles are of one kind when the solver read the same of both, in the first version to have each. */
function kindsOf(problems: Problem[]): Map<string, string> {
  const vehicles = problems.toReversed().flatMap((problem) => problem.vehicles);
  return new Map(
    vehicles.map((vehicle) => {
      const { id, count, metadata, ...hold } = vehicle;
      return [vehicleOrigin(vehicle).recordId, JSON.stringify(hold)];
    }),
  );
}
