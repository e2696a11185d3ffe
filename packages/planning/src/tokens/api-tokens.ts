import type { ApiToken, Prisma, Team } from '@loadwright/db';
import { ownTeams, type Session } from '../access/session.ts';

/** Lets people, and scanners for leaked secrets, tell what it is. */
export const API_TOKEN_PREFIX = 'lw_';

export type ApiTokenState = 'ACTIVE' | 'REVOKED' | 'EXPIRED';

export function apiTokenState({ revokedAt, expiresAt }: ApiToken): ApiTokenState {
  if (revokedAt) return 'REVOKED';
  return expiresAt && expiresAt <= new Date() ? 'EXPIRED' : 'ACTIVE';
}

/** The tokens that a session may see and revoke: an admin all of the team's, a person their own, a token itself. */
export function managedTokens(session: Session): Prisma.ApiTokenWhereInput {
  const own = session.apiToken ? { id: session.apiToken.id } : { ownerId: session.userId ?? undefined };
  return { OR: [{ team: ownTeams(session, 'ADMIN') }, { team: ownTeams(session), ...own }] };
}

/** Those that have not been revoked, newest first. */
export function listApiTokens(session: Session, { id: teamId }: Team): Promise<ApiToken[]> {
  return session.db.apiToken.findMany({
    where: { teamId, revokedAt: null, ...managedTokens(session) },
    orderBy: { id: 'desc' },
  });
}

/** Of the tokens that readable events name. */
export function findTokenNames({ db }: Session, ids: string[]): Promise<Pick<ApiToken, 'id' | 'name'>[]> {
  return db.apiToken.findMany({ where: { id: { in: ids } }, select: { id: true, name: true } });
}
