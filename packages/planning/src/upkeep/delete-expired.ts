import type { Database } from '@loadwright/db';
import { oldestLiveKey } from '../idempotency/idempotently.ts';

/** Far longer than any rate limit looks back. */
const RATE_LIMIT_MEMORY_MS = 24 * 3600 * 1000;

/** Deletes the rows that have no more effect, so that their tables do not grow for ever. */
export async function deleteExpired(db: Database): Promise<void> {
  const expired = { expiresAt: { lt: new Date() } };
  await db.idempotencyKey.deleteMany({ where: { createdAt: { lt: oldestLiveKey() } } });
  await db.session.deleteMany({ where: expired });
  await db.verification.deleteMany({ where: expired });
  await db.rateLimit.deleteMany({ where: { lastRequest: { lt: Date.now() - RATE_LIMIT_MEMORY_MS } } });
}
