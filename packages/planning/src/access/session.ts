import type { ApiToken, Database, Prisma, Role, Team, Transaction } from '@loadwright/db';
import { refuse } from './refusal.ts';

/** Who is asking. */
export interface Session {
  db: Database;
  /** Null for a stranger. For an API token, its owner. */
  userId: string | null;
  /** Set when a script asks. It confines the owner to one team, and to at most one role. */
  apiToken?: Pick<ApiToken, 'id' | 'teamId' | 'role'>;
  /** For `recentTeams`. The time is by `performance.now()`. */
  knownTeams?: { teams: Team[]; readAt: number };
  /** Set for a request with an idempotency key. It runs in the change's transaction, under the team's lock. */
  aroundChange?<Done>(tx: Transaction, change: () => Promise<Done>): Promise<Done>;
}

/** Each role includes the ones before it. */
export const ROLES: Role[] = ['VIEWER', 'PLANNER', 'APPROVER', 'ADMIN'];

export const includesRole = (held: Role, needed: Role): boolean => ROLES.indexOf(held) >= ROLES.indexOf(needed);

/** That role and those that include it. */
export const rolesFrom = (role: Role): Role[] => ROLES.slice(ROLES.indexOf(role));

export function signedInUserId({ userId }: Session): string {
  return userId ?? refuse('FORBIDDEN', 'Sign in first.');
}

/** For what would let a token outgrow its team, its role or its revocation. `deed` reads on from "cannot". */
export function userIdInPerson(session: Session, deed: string): string {
  if (session.apiToken) refuse('FORBIDDEN', `An API token cannot ${deed}. Sign in to do that.`);
  return signedInUserId(session);
}

/** The teams in which the session has at least `role`. Every read of a team's record goes through this. */
export function ownTeams({ userId, apiToken }: Session, role: Role = 'VIEWER'): Prisma.TeamWhereInput {
  if (userId === null || (apiToken && !includesRole(apiToken.role, role))) return { AND: [{ id: { in: [] } }] };
  const members = { some: { userId, role: { in: rolesFrom(role) } } };
  // The token is looked up again, so that revoking it stops a mutation or a subscription that is under way.
  return apiToken ? { members, apiTokens: { some: { id: apiToken.id, revokedAt: null } } } : { members };
}

/** The session's role in a team as it is now: for a token, the lower of its own and its owner's. */
export async function roleIn(
  session: Session,
  teamId: string,
  tx: Transaction = session.db,
): Promise<Role | undefined> {
  const { userId } = session;
  if (userId === null) return undefined;
  const team = session.apiToken && ownTeams(session);
  const member = await tx.member.findFirst({ where: { teamId, userId, team }, select: { role: true } });
  return member ? cappedRole(session, member.role) : undefined;
}

/** What a member's role comes to through this session. */
export const cappedRole = ({ apiToken }: Session, role: Role): Role =>
  apiToken && includesRole(role, apiToken.role) ? apiToken.role : role;
