import type { Member, Prisma, User } from '@loadwright/db';
import { audit, type Work } from '../access/act.ts';
import { refuse } from '../access/refusal.ts';
import { pending } from './invitations.ts';

export type NamedMember = Member & { user: User };

/** Inside the team's turn: they may have gone while this waited for it. */
export async function requireMember({ tx, teamId }: Work, where: Prisma.MemberWhereInput): Promise<NamedMember> {
  const member = await tx.member.findFirst({ where: { teamId, ...where }, include: { user: true } });
  return member ?? refuse('NOT_FOUND', 'There is no such member.', ['memberId']);
}

export async function requireAnotherAdmin({ tx, teamId, userId }: Work, member: NamedMember): Promise<void> {
  if (member.role !== 'ADMIN') return;
  if (await tx.member.findFirst({ where: { teamId, role: 'ADMIN', id: { not: member.id }, user: { demo: false } } }))
    return;
  const who = member.userId === userId ? 'You are' : `${member.user.name} is`;
  refuse('CONFLICT', `${who} the team’s last admin. Make someone else an admin first.`);
}

export async function revokePendingInvitations(work: Work, where: Prisma.InvitationWhereInput): Promise<void> {
  const revoked = await work.tx.invitation.updateManyAndReturn({
    where: { teamId: work.teamId, ...pending(), ...where },
    data: { revokedAt: new Date() },
  });
  for (const { id, email } of revoked)
    await audit(work, { action: 'invitation.revoked', subjectId: id, details: { email } });
}
