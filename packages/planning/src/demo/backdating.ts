import type { Database, Transaction } from '@loadwright/db';
import { startOfDay } from '../teams/time-zone.ts';

const MINUTE_MS = 60_000;
/** Far longer than it takes, so that a busy machine is only slow. */
const TIMEOUT_MS = 600_000;

/** The time in the demo's story. It never runs backwards, nor past the present. */
export class StoryClock {
  private moment = 0;

  constructor(private readonly timeZone: string) {}

  get now(): Date {
    return new Date(Math.min(this.moment, Date.now()));
  }

  advanceTo(day: Date, hour: number): void {
    this.moment = Math.max(this.moment, startOfDay(day, this.timeZone).getTime() + hour * 60 * MINUTE_MS);
  }

  pass(minutes: number): void {
    this.moment += minutes * MINUTE_MS;
  }
}

interface Creation {
  args: { data: object };
  query(args: object): Promise<unknown>;
}

/** One transaction in which new rows bear the story's time. Versions and audit events cannot be redated later. */
export function inBackdatedTransaction<T>(
  db: Database,
  clock: StoryClock,
  change: (tx: Transaction) => Promise<T>,
): Promise<T> {
  const dated = (row: object): object => ({ createdAt: clock.now, ...row });
  const create = ({ args, query }: Creation): Promise<unknown> =>
    query({ ...args, data: Array.isArray(args.data) ? args.data.map(dated) : dated(args.data) });
  const models = ['auditEvent', 'batch', 'comment', 'frozenProblem', 'plan', 'planVersion', 'review', 'vehicle'];
  const query = {
    ...Object.fromEntries(models.map((model) => [model, { create }])),
    notification: { createMany: create },
  };
  return (db.$extends({ query } as never) as unknown as Database).$transaction(change, { timeout: TIMEOUT_MS });
}

/** For the use cases, which each open a transaction: with this, theirs is `tx`. */
export function joining(tx: Transaction): Database {
  const join = <T>(change: (tx: Transaction) => Promise<T>): Promise<T> => change(tx);
  return new Proxy(tx, {
    get: (target, key) => (key === '$transaction' ? join : Reflect.get(target, key)),
  }) as Database;
}
