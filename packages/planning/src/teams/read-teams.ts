import type { IncompatibleCategories, Invitation, Member, Team } from '@loadwright/db';
import { ownTeams, type Session } from '../access/session.ts';

export function listTeams(session: Session): Promise<Team[]> {
  return session.db.team.findMany({ where: ownTeams(session), orderBy: { id: 'asc' } });
}

export function membersOf({ db }: Session, teamIds: string[]): Promise<Member[]> {
  return db.member.findMany({ where: { teamId: { in: teamIds } }, orderBy: { id: 'asc' } });
}

/** Only an admin sees any. */
export async function pendingInvitations({ db, userId }: Session, { id }: Team): Promise<Invitation[]> {
  if (userId === null) return [];
  const team = { id, members: { some: { userId, role: 'ADMIN' as const } } };
  return db.invitation.findMany({
    where: { team, acceptedAt: null, revokedAt: null, expiresAt: { gt: new Date() } },
    orderBy: { id: 'desc' },
  });
}

export function incompatibleCategoriesOf({ db }: Session, { id }: Team): Promise<IncompatibleCategories[]> {
  return db.incompatibleCategories.findMany({ where: { teamId: id }, orderBy: [{ first: 'asc' }, { second: 'asc' }] });
}
