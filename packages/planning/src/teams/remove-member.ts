import type { User } from '@loadwright/db';
import { act, audit, type Work } from '../access/act.ts';
import { type Session, userIdInPerson } from '../access/session.ts';
import { revokeTokens } from '../tokens/revoke-api-token.ts';
import { type NamedMember, requireAnotherAdmin, requireMember, revokePendingInvitations } from './members.ts';

export function removeMember(session: Session, id: string): Promise<User> {
  return act(session, 'ADMIN', ['member', id], async (work) => takeOut(work, await requireMember(work, { id })));
}

export async function leaveTeam(session: Session, teamId: string): Promise<User> {
  const userId = userIdInPerson(session, 'leave a team');
  return act(session, 'VIEWER', ['team', teamId], async (work) => takeOut(work, await requireMember(work, { userId })));
}

/** Closes every way back in. What they did stays, under their name. */
async function takeOut(work: Work, member: NamedMember): Promise<User> {
  const { id, userId, role, user } = member;
  await requireAnotherAdmin(work, member);
  await revokeTokens(work, { ownerId: userId });
  await revokePendingInvitations(work, { OR: [{ invitedById: userId }, { email: user.email }] });
  await work.tx.member.delete({ where: { id } });
  const action = userId === work.userId ? 'member.left' : 'member.removed';
  await audit(work, { action, subjectId: id, details: { name: user.name, email: user.email, role } });
  return user;
}
