import type { Database } from '@loadwright/db';
import { DAY_MS } from '../calendar/days.ts';
import { oldestLiveKey } from '../idempotency/idempotently.ts';

/** The addresses that an account has signed in from count for months. The servers sweep those themselves. */
const FAMILIAR_ADDRESSES = { key: { startsWith: 'familiar|' } };

/** Deletes the rows that have no more effect, so that their tables do not grow for ever. */
export async function deleteExpired(db: Database): Promise<void> {
  const expired = { expiresAt: { lt: new Date() } };
  await db.idempotencyKey.deleteMany({ where: { createdAt: { lt: oldestLiveKey() } } });
  await db.session.deleteMany({ where: expired });
  await db.verification.deleteMany({ where: expired });
  // No other count of sign-ins looks back as far as a day.
  await db.rateLimit.deleteMany({ where: { lastRequest: { lt: Date.now() - DAY_MS }, NOT: FAMILIAR_ADDRESSES } });
}
