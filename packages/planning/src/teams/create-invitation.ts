import { randomBytes } from 'node:crypto';
import type { Invitation, Role } from '@loadwright/db';
import { z } from 'zod';
import { act, audit, type Work } from '../access/act.ts';
import { refuse } from '../access/refusal.ts';
import { ROLES, type Session } from '../access/session.ts';
import { daysFromNow } from '../calendar/days.ts';
import { type InputOf, parseInput } from '../input/parse-input.ts';
import { email, hashToken, INVITATION_DAYS, invitationState } from './invitations.ts';
import { revokePendingInvitations } from './members.ts';

const schema = z.object({ email, role: z.enum(ROLES) });

/** The token is returned once; only its hash is kept. */
export interface IssuedInvitation {
  invitation: Invitation;
  token: string;
}

export function createInvitation(
  session: Session,
  teamId: string,
  input: InputOf<typeof schema>,
): Promise<IssuedInvitation> {
  return act(session, 'ADMIN', ['team', teamId], (work) => issue(work, parseInput(schema, input)));
}

/** For a link that was lost or has expired. Earlier links for that address stop working. */
export function renewInvitation(session: Session, id: string): Promise<IssuedInvitation> {
  return act(session, 'ADMIN', ['invitation', id], async (work) => {
    const earlier = await work.tx.invitation.findUniqueOrThrow({ where: { id } });
    const state = invitationState(earlier);
    if (state === 'ACCEPTED' || state === 'REVOKED')
      refuse('CONFLICT', `This invitation is already ${state.toLowerCase()}.`);
    await revokePendingInvitations(work, { email: earlier.email });
    return issue(work, { email: earlier.email, role: earlier.role });
  });
}

async function issue(work: Work, fields: { email: string; role: Role }): Promise<IssuedInvitation> {
  const { tx, teamId, userId } = work;
  if (await tx.member.findFirst({ where: { teamId, user: { email: fields.email } } }))
    refuse('CONFLICT', `${fields.email} is already in this team.`, ['email']);
  const token = randomBytes(24).toString('base64url');
  const expiresAt = daysFromNow(INVITATION_DAYS);
  const invitation = await tx.invitation.create({
    data: { ...fields, teamId, invitedById: userId, tokenHash: hashToken(token), expiresAt },
  });
  await audit(work, { action: 'invitation.created', subjectId: invitation.id, details: fields });
  return { invitation, token };
}
