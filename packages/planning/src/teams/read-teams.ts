import type { IncompatibleCategories, Invitation, Member, Team } from '@loadwright/db';
import { readableTeams } from '../access/find-records.ts';
import { ownTeams, rolesFrom, type Session, signedInUserId } from '../access/session.ts';
import { daysFromNow } from '../calendar/days.ts';
import { claimWaitingDemo } from '../demo/demo-owner.ts';
import { INVITATION_DAYS, invitationState, pending } from './invitations.ts';

export async function listTeams(session: Session): Promise<Team[]> {
  await claimWaitingDemo(session);
  return readableTeams(session);
}

export function membersOf({ db }: Session, teamIds: string[]): Promise<Member[]> {
  return db.member.findMany({ where: { teamId: { in: teamIds } }, orderBy: { id: 'asc' } });
}

export function ownMembershipsIn(session: Session, teamIds: string[]): Promise<Member[]> {
  return session.db.member.findMany({ where: { teamId: { in: teamIds }, userId: signedInUserId(session) } });
}

export function approversOf({ db }: Session, teamIds: string[]): Promise<Member[]> {
  return db.member.findMany({ where: { teamId: { in: teamIds }, role: { in: rolesFrom('APPROVER') } } });
}

/** Only an admin sees any. */
export function pendingInvitations(session: Session, { id: teamId }: Team): Promise<Invitation[]> {
  const team = ownTeams(session, 'ADMIN');
  return session.db.invitation.findMany({
    where: { teamId, team, ...pending() },
    orderBy: { id: 'desc' },
  });
}

/** Those that lapsed lately and that nothing has replaced. Only an admin sees any. */
export async function expiredInvitations(session: Session, { id: teamId }: Team): Promise<Invitation[]> {
  const latest = await session.db.invitation.findMany({
    where: { teamId, team: ownTeams(session, 'ADMIN'), expiresAt: { gt: daysFromNow(-INVITATION_DAYS) } },
    orderBy: { id: 'desc' },
  });
  const accepted = new Set(latest.flatMap(({ email, acceptedAt }) => (acceptedAt ? email : [])));
  const newest = new Map(latest.toReversed().map(({ email, id }) => [email, id]));
  return latest.filter(
    (invitation) =>
      invitationState(invitation) === 'EXPIRED' &&
      newest.get(invitation.email) === invitation.id &&
      !accepted.has(invitation.email),
  );
}

export function incompatibleCategoriesOf({ db }: Session, { id }: Team): Promise<IncompatibleCategories[]> {
  return db.incompatibleCategories.findMany({ where: { teamId: id }, orderBy: [{ first: 'asc' }, { second: 'asc' }] });
}
