import { createHash } from 'node:crypto';
import type { Database } from '@loadwright/planning';

interface StoredSession {
  id: string;
  userId: string;
  expiresAt: Date;
}

/** After this, better-auth looks at a cookie again, and renews its session if that is due. */
const MEMORY_MS = 900_000;
const MOST_COOKIES = 10_000;

/**
 * Cookies that better-auth has just verified. Its check costs as much as a small query, and a page sends several.
 * The session's row is still read each time, so a sign-out on any server counts at once.
 */
export class KnownCookies {
  private readonly sessions = new Map<string, StoredSession>();
  private since = 0;

  constructor(private readonly db: Database) {}

  remember(cookie: string, { id, userId, expiresAt }: StoredSession): void {
    if (this.sessions.size < MOST_COOKIES) this.sessions.set(keyOf(cookie), { id, userId, expiresAt });
  }

  /** Undefined when the cookie needs the whole check. */
  async userIdOf(cookie: string): Promise<string | undefined> {
    if (performance.now() - this.since > MEMORY_MS) {
      this.sessions.clear();
      this.since = performance.now();
    }
    const known = this.sessions.get(keyOf(cookie));
    if (!known) return undefined;
    const rows = await this.db.$queryRaw<unknown[]>`
      SELECT 1 FROM sessions WHERE id = ${known.id}::uuid AND expires_at = ${known.expiresAt} AND expires_at > now()`;
    return rows.length > 0 ? known.userId : undefined;
  }
}

const keyOf = (cookie: string): string => createHash('sha256').update(cookie).digest('base64');
