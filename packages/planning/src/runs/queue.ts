import { type Connection, listen, type Transaction } from '@loadwright/db';
import type { Work } from '../access/act.ts';
import { refuse } from '../access/refusal.ts';

// The queue is the table of runs: those that are QUEUED. A notification only spares workers the wait for their next look.
const CHANNEL = 'loadwright_queue';

export const MOST_QUEUED_RUNS = 1000;

/** They hear of it when the transaction commits. */
export async function wakeWorkers(tx: Transaction): Promise<void> {
  await tx.$executeRaw`SELECT FROM pg_notify(${CHANNEL}, '')`;
}

/** Calls `wake` whenever a run may be waiting. Returns the way to stop. */
export function onRunQueued(pool: Connection['pool'], wake: () => void): () => void {
  return listen(pool, CHANNEL, { onMessage: wake, onConnected: wake });
}

/** Refuses `count` more runs, if they would take the team over its limit. */
export async function requireRoomInQueue({ tx, teamId }: Work, count: number): Promise<void> {
  const queued = await tx.run.count({ where: { teamId, state: 'QUEUED' } });
  if (queued + count <= MOST_QUEUED_RUNS) return;
  const [most, yours] = [MOST_QUEUED_RUNS, queued].map((runs) => runs.toLocaleString('en'));
  const limit = `A team can have at most ${most} runs waiting, and yours has ${yours}`;
  refuse('CONFLICT', `${limit}. Wait for some to start, or cancel them.`);
}
