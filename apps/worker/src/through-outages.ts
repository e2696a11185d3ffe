import { setTimeout as sleep } from 'node:timers/promises';
import type { Database } from '@loadwright/planning';

const PAUSE_MS = 500;
/** A step that fails this often, with the database answering just before, has a fault of its own. */
const MOST_TRIES = 3;

/** Carries out a step that is safe to repeat, and waits for as long as the database is away, or until `giveUp`. */
export async function throughOutages<Result>(
  db: Database,
  giveUp: AbortSignal,
  step: () => Promise<Result>,
): Promise<Result> {
  const answers = (): Promise<boolean> =>
    db.$executeRaw`SELECT`.then(
      () => true,
      () => false,
    );
  for (let tries = 1; ; tries++) {
    try {
      return await step();
    } catch (error) {
      if (tries === MOST_TRIES) throw error;
      do {
        if (giveUp.aborted) throw error;
        await sleep(PAUSE_MS);
      } while (!(await answers()));
    }
  }
}
