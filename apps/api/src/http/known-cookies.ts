import { createHash } from 'node:crypto';
import { type Database, resumeSignIn, type Session, type StoredSignIn } from '@loadwright/planning';

/** After this, better-auth looks at a cookie again, and renews its session if that is due. */
const MEMORY_MS = 900_000;
const MOST_COOKIES = 10_000;

/**
 * Cookies that better-auth has just verified. Its check costs as much as a small query, and a page sends several.
 * The session's row is still read each time, so a sign-out on any server counts at once.
 */
export class KnownCookies {
  private readonly sessions = new Map<string, StoredSignIn>();
  private since = 0;

  constructor(private readonly db: Database) {}

  remember(cookie: string, { id, userId, expiresAt }: StoredSignIn): void {
    if (this.sessions.size < MOST_COOKIES) this.sessions.set(keyOf(cookie), { id, userId, expiresAt });
  }

  /** Undefined when the cookie needs the whole check. */
  async sessionOf(cookie: string): Promise<Session | undefined> {
    if (performance.now() - this.since > MEMORY_MS) {
      this.sessions.clear();
      this.since = performance.now();
    }
    const known = this.sessions.get(keyOf(cookie));
    return known && resumeSignIn(this.db, known);
  }
}

const keyOf = (cookie: string): string => createHash('sha256').update(cookie).digest('base64');
