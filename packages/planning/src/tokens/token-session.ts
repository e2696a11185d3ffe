import type { Database } from '@loadwright/db';
import { refuse } from '../access/refusal.ts';
import type { Session } from '../access/session.ts';
import { hashToken } from '../teams/invitations.ts';
import { apiTokenState } from './api-tokens.ts';

/** A busy script must not turn each of its reads into a write. */
const LAST_USE_PRECISION_MS = 60_000;

const WHY_UNUSABLE = {
  REVOKED: 'This API token was revoked. Create a new one on the Team page.',
  EXPIRED: 'This API token has expired. Create a new one on the Team page.',
};

/** Refuses a token that does not work: a script that read on as a stranger would only see empty lists. */
export async function sessionOfToken(db: Database, token: string): Promise<Session> {
  const found = await db.apiToken.findUnique({ where: { tokenHash: hashToken(token) } });
  if (!found) refuse('FORBIDDEN', 'There is no such API token. Check that it was copied whole.');
  const state = apiTokenState(found);
  if (state !== 'ACTIVE') refuse('FORBIDDEN', WHY_UNUSABLE[state]);
  const { id, teamId, role, ownerId, lastUsedAt } = found;
  if (Date.now() - Number(lastUsedAt) >= LAST_USE_PRECISION_MS)
    await db.apiToken.update({ where: { id }, data: { lastUsedAt: new Date() } });
  return { db, userId: ownerId, apiToken: { id, teamId, role } };
}
