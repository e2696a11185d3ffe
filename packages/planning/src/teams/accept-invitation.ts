import type { Team } from '@loadwright/db';
import { audit, lockTeam } from '../access/act.ts';
import { refuse } from '../access/refusal.ts';
import { type Session, userIdInPerson } from '../access/session.ts';
import { hashToken, usableInvitation } from './invitations.ts';

export async function acceptInvitation(session: Session, token: string): Promise<Team> {
  const userId = userIdInPerson(session, 'accept an invitation');
  const tokenHash = hashToken(token);
  return session.db.$transaction(async (tx) => {
    const { email } = await tx.user.findUniqueOrThrow({ where: { id: userId } });
    await lockTeam(tx, (await usableInvitation(tx, tokenHash, email)).teamId);
    // Again: it may have been used or taken back while this waited for the lock.
    const { id, teamId, role } = await usableInvitation(tx, tokenHash, email);
    if (await tx.member.findUnique({ where: { teamId_userId: { teamId, userId } } }))
      refuse('CONFLICT', 'You are already in this team.', ['token']);
    await tx.invitation.update({ where: { id }, data: { acceptedAt: new Date() } });
    await tx.member.create({ data: { teamId, userId, role } });
    await audit({ tx, teamId, userId }, { action: 'invitation.accepted', subjectId: id, details: { email, role } });
    return tx.team.findUniqueOrThrow({ where: { id: teamId } });
  });
}
