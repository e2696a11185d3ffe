import type { Invitation } from '@loadwright/db';
import { act, audit } from '../access/act.ts';
import { refuse } from '../access/refusal.ts';
import type { Session } from '../access/session.ts';
import { invitationState } from './invitations.ts';

export function revokeInvitation(session: Session, id: string): Promise<Invitation> {
  return act(session, 'ADMIN', ['invitation', id], async (work) => {
    const invitation = await work.tx.invitation.findUniqueOrThrow({ where: { id } });
    const state = invitationState(invitation);
    if (state !== 'PENDING') refuse('CONFLICT', `This invitation is already ${state.toLowerCase()}.`);
    await audit(work, { action: 'invitation.revoked', subjectId: id, details: { email: invitation.email } });
    return work.tx.invitation.update({ where: { id }, data: { revokedAt: new Date() } });
  });
}
