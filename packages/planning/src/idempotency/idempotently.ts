import type { Prisma, Transaction } from '@loadwright/db';
import { requireRole, type Subject } from '../access/act.ts';
import { refuse } from '../access/refusal.ts';
import { type Session, signedInUserId } from '../access/session.ts';
import { hashOfRequest } from './hash-of-request.ts';

export const IDEMPOTENCY_KEY_HOURS = 24;
export const LONGEST_IDEMPOTENCY_KEY = 255;

const KEY = new RegExp(`^[^\\p{Cc}\\p{Cs}]{1,${LONGEST_IDEMPOTENCY_KEY}}$`, 'u');
const FIELD = ['idempotencyKey'];

/** A planner's request that may be a retry. */
export interface KeyedRequest {
  /** Which change it asks for. */
  name: string;
  /** Keys belong to the team of this record. */
  subject: Subject;
  input: { idempotencyKey?: string | null };
}

/** Runs a use case, and stores what `keep` makes of its result in that use case's own transaction. */
export type Once<Kept> = <Done>(
  useCase: (session: Session) => Promise<Done>,
  keep: (done: Done) => Kept | Promise<Kept>,
) => Promise<Done>;

export interface Answers<Result, Kept> {
  /** Makes the change, through `once`. */
  first(once: Once<Kept>): Promise<Result>;
  /** The same answer, from what was kept. */
  again(kept: Kept): Promise<Result>;
}

/** Rolls a retry back, before it has changed anything. */
class AlreadyDone extends Error {
  constructor(readonly kept: unknown) {
    super('This request was carried out before');
  }
}

export const oldestLiveKey = (): Date => new Date(Date.now() - IDEMPOTENCY_KEY_HOURS * 3600 * 1000);

/** Makes a change at most once for its key. A request that is refused or fails does not use its key up. */
export async function idempotently<Result, Kept extends Prisma.InputJsonValue>(
  session: Session,
  { name, subject, input }: KeyedRequest,
  { first, again }: Answers<Result, Kept>,
): Promise<Result> {
  if (input.idempotencyKey == null) return first((useCase) => useCase(session));
  const key = input.idempotencyKey;
  const teamId = await requireRole(session, 'PLANNER', subject);
  if (!KEY.test(key)) {
    const rule = `from 1 to ${LONGEST_IDEMPOTENCY_KEY} characters, and no control character`;
    refuse('INVALID', `An idempotency key must have ${rule}.`, FIELD);
  }
  const requestHash = hashOfRequest(signedInUserId(session), name, input);

  async function requireUnused(tx: Transaction): Promise<void> {
    const earlier = await tx.idempotencyKey.findFirst({ where: { teamId, key, createdAt: { gte: oldestLiveKey() } } });
    if (!earlier) return;
    if (earlier.requestHash === requestHash) throw new AlreadyDone(earlier.result);
    const clash = 'This idempotency key was already used with other input, or by someone else';
    refuse('CONFLICT', `${clash}. Repeat the first request exactly, or use a new key.`, FIELD);
  }

  const once: Once<Kept> = <Done>(useCase: (session: Session) => Promise<Done>, keep: (done: Done) => unknown) =>
    useCase({
      ...session,
      async aroundChange(tx, change) {
        // Again, under the team's lock: the first request may still have been under way.
        await requireUnused(tx);
        const done = await change();
        const result = (await keep(done as unknown as Done)) as Kept;
        await tx.idempotencyKey.deleteMany({ where: { teamId, key } });
        await tx.idempotencyKey.createMany({ data: { teamId, key, requestHash, result } });
        return done;
      },
    });

  try {
    await requireUnused(session.db);
    return await first(once);
  } catch (error) {
    if (error instanceof AlreadyDone) return again(error.kept as Kept);
    throw error;
  }
}
