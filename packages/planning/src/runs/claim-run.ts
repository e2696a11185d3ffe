import type { Database, Prisma } from '@loadwright/db';
import type { Assignment, Problem } from '@loadwright/solver/browser';
import { shipmentOrigin, thaw, vehicleOrigin } from './frozen-problem.ts';
import { type RunSettings, settingsOf } from './start-run.ts';

/** A worker's hold on a run. It lapses when the run is cancelled or handed to another worker. */
export interface Claim {
  runId: string;
  attempt: number;
}

export interface ProgressPoint {
  elapsedMs: number;
  objective: number | null;
  bound: number | null;
}

export const stillHeld = ({ runId, attempt }: Claim): Prisma.RunWhereInput => ({
  id: runId,
  attempt,
  state: 'RUNNING',
});

/** Undefined when the run no longer waits for a worker. */
export async function claimRun(db: Database, runId: string): Promise<Claim | undefined> {
  const [claim] = await db.$queryRaw<Claim[]>`
    UPDATE runs SET state = 'RUNNING', attempt = attempt + 1, started_at = now(), heartbeat_at = now(), progress = '[]'
    WHERE id = ${runId}::uuid AND state = 'QUEUED' RETURNING id::text AS "runId", attempt`;
  return claim;
}

/** Shows that the worker is alive, stores its progress, and tells it what to do. */
export async function reportProgress(
  db: Database,
  { runId, attempt }: Claim,
  progress: ProgressPoint[],
): Promise<'continue' | 'stop' | 'abandon'> {
  const [run] = await db.$queryRaw<{ stopping: boolean }[]>`
    UPDATE runs SET heartbeat_at = now(), progress = ${JSON.stringify(progress)}::jsonb
    WHERE id = ${runId}::uuid AND attempt = ${attempt} AND state = 'RUNNING'
    RETURNING stop_requested_at IS NOT NULL AS stopping`;
  if (!run) return 'abandon';
  return run.stopping ? 'stop' : 'continue';
}

/** What to hand the solver. */
export async function taskOf(
  db: Database,
  { runId }: Claim,
): Promise<{ problem: Problem; options: Omit<RunSettings, 'goalChosen'> & { startFrom?: { loads: Assignment[] } } }> {
  const run = await db.run.findUniqueOrThrow({ where: { id: runId }, include: { problem: true } });
  const problem = thaw(run.problem);
  const versionId = run.startFromVersionId;
  const startFrom = versionId ? { loads: await loadsInTermsOf(problem, db, versionId) } : undefined;
  const { algorithm, timeLimitSeconds, seed } = settingsOf(run);
  return { problem, options: { algorithm, timeLimitSeconds, seed, startFrom } };
}

/** A version's loads under a later problem's ids, without what that problem no longer has. */
async function loadsInTermsOf(problem: Problem, db: Database, versionId: string): Promise<Assignment[]> {
  const shipments = new Map(problem.shipments.map((shipment) => [shipmentOrigin(shipment).recordId, shipment.id]));
  const vehicles = new Map(problem.vehicles.map((vehicle) => [vehicleOrigin(vehicle).recordId, vehicle.id]));
  const loads = await db.load.findMany({
    where: { versionId },
    select: { vehicleId: true, unit: true, lines: { select: { shipmentId: true, pieces: true } } },
    orderBy: { id: 'asc' },
  });
  return loads.flatMap(({ vehicleId, unit, lines }) => {
    const vehicle = vehicles.get(vehicleId);
    const parts = lines.flatMap(({ shipmentId, pieces }) => {
      const id = shipments.get(shipmentId);
      return id === undefined ? [] : { id, pieces };
    });
    return vehicle === undefined || parts.length === 0 ? [] : { vehicle, unit, shipments: parts };
  });
}
