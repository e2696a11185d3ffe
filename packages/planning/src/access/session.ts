import type { Database, Prisma, Role } from '@loadwright/db';
import { refuse } from './refusal.ts';

/** Who is asking. */
export interface Session {
  db: Database;
  /** Null for a stranger. */
  userId: string | null;
}

/** Each role includes the ones before it. */
export const ROLES: Role[] = ['VIEWER', 'PLANNER', 'APPROVER', 'ADMIN'];

export const includesRole = (held: Role, needed: Role): boolean => ROLES.indexOf(held) >= ROLES.indexOf(needed);

export function signedInUserId({ userId }: Session): string {
  return userId ?? refuse('FORBIDDEN', 'Sign in first.');
}

/** The teams whose records the session may read. Every read of a team's record goes through this. */
export function ownTeams({ userId }: Session): Prisma.TeamWhereInput {
  return userId === null ? { id: { in: [] } } : { members: { some: { userId } } };
}
