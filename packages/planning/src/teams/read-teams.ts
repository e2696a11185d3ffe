import type { IncompatibleCategories, Invitation, Member, Team } from '@loadwright/db';
import { ownTeams, type Session } from '../access/session.ts';

export function listTeams(session: Session): Promise<Team[]> {
  return session.db.team.findMany({ where: ownTeams(session), orderBy: { id: 'asc' } });
}

export function membersOf({ db }: Session, teamIds: string[]): Promise<Member[]> {
  return db.member.findMany({ where: { teamId: { in: teamIds } }, orderBy: { id: 'asc' } });
}

/** Only an admin sees any. */
export function pendingInvitations(session: Session, { id: teamId }: Team): Promise<Invitation[]> {
  const team = ownTeams(session, 'ADMIN');
  return session.db.invitation.findMany({
    where: { teamId, team, acceptedAt: null, revokedAt: null, expiresAt: { gt: new Date() } },
    orderBy: { id: 'desc' },
  });
}

export function incompatibleCategoriesOf({ db }: Session, { id }: Team): Promise<IncompatibleCategories[]> {
  return db.incompatibleCategories.findMany({ where: { teamId: id }, orderBy: [{ first: 'asc' }, { second: 'asc' }] });
}
