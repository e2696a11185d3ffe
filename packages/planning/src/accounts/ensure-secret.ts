import { randomBytes } from 'node:crypto';
import type { Database } from '@loadwright/db';

/** Generated on first use, and the same for every process on this database. */
export async function ensureSecret(db: Database, name: 'sessions' | 'setup-token'): Promise<string> {
  await db.secret.createMany({ data: { name, value: randomBytes(32).toString('base64url') }, skipDuplicates: true });
  return (await db.secret.findUniqueOrThrow({ where: { name } })).value;
}
