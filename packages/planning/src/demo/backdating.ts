import { type Database, newId, type Transaction } from '@loadwright/db';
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

const DATED_MODELS = ['batch', 'comment', 'frozenProblem', 'plan', 'planVersion', 'review', 'vehicle'];

/**
 * One transaction in which new rows bear the story's time: versions and audit events cannot be redated later.
 * Its audit events are written together at the end, which saves a thousand statements.
 */
export function inBackdatedTransaction<T>(
  db: Database,
  clock: StoryClock,
  change: (tx: Transaction) => Promise<T>,
): Promise<T> {
  const events: object[] = [];
  const create = ({ args, query }: Creation): Promise<unknown> =>
    query({ ...args, data: { createdAt: clock.now, ...args.data } });
  const hold = async ({ args }: Creation): Promise<object> => {
    const event = { id: newId(), createdAt: clock.now, ...args.data };
    events.push(event);
    return event;
  };
  const query = {
    ...Object.fromEntries(DATED_MODELS.map((model) => [model, { create }])),
    auditEvent: { create: hold },
  };
  const backdating = db.$extends({ query } as never) as unknown as Database;
  return backdating.$transaction(
    async (tx) => {
      const result = await change(tx);
      await storeEvents(tx, events);
      return result;
    },
    { timeout: TIMEOUT_MS },
  );
}

async function storeEvents(tx: Transaction, events: object[]): Promise<void> {
  await tx.$executeRaw`
    INSERT INTO audit_events (id, team_id, actor_id, action, subject_id, plan_id, details, created_at)
    SELECT id, "teamId", "actorId", action, "subjectId", "planId", coalesce(details, '{}'), "createdAt"
    FROM json_to_recordset(${JSON.stringify(events)}::json) AS events (
      id uuid, "teamId" uuid, "actorId" uuid, action text, "subjectId" uuid, "planId" uuid, details jsonb,
      "createdAt" timestamptz
    )`;
}

/** For the use cases, which each open a transaction: with this, theirs is `tx`. */
export function joining(tx: Transaction): Database {
  const join = <T>(change: (tx: Transaction) => Promise<T>): Promise<T> => change(tx);
  return new Proxy(tx, {
    get: (target, key) => (key === '$transaction' ? join : Reflect.get(target, key)),
  }) as Database;
}
