import { z } from 'zod';
import { EXIT } from '../exit-codes.ts';
import { StartUpError } from './start-up-error.ts';

function wholeNumber(least: number, most: number): z.ZodCoercedNumber {
  const message = `must be a whole number from ${least} to ${most.toLocaleString('en')}`;
  return z.coerce.number(message).int(message).min(least, message).max(most, message);
}

export const workerVariables = z.object({
  LOADWRIGHT_SOLVE_MEMORY_MB: wholeNumber(128, 1_000_000).optional(),
  LOADWRIGHT_DATABASE_WAIT_SECONDS: wholeNumber(0, 3600).default(30),
});

export type WorkerSettings = z.output<typeof workerVariables>;

/** A variable that is empty counts as not set. */
export function readWorkerSettings(): WorkerSettings {
  const parsed = workerVariables.safeParse(
    Object.fromEntries(Object.entries(process.env).filter(([, value]) => value)),
  );
  if (parsed.success) return parsed.data;
  const faults = parsed.error.issues.map(({ path, message }) => `${path.join()} ${message}.`);
  throw new StartUpError(faults.join(' '), EXIT.badInput);
}
