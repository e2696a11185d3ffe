import type { Database } from '@loadwright/db';
import { oldestLiveKey } from '../idempotency/idempotently.ts';

/** Deletes the rows that have no more effect, so that their tables do not grow for ever. */
export async function deleteExpired(db: Database): Promise<void> {
  const expired = { expiresAt: { lt: new Date() } };
  await db.idempotencyKey.deleteMany({ where: { createdAt: { lt: oldestLiveKey() } } });
  await db.session.deleteMany({ where: expired });
  await db.verification.deleteMany({ where: expired });
}
