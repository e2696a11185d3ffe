import { randomBytes } from 'node:crypto';
import type { Invitation } from '@loadwright/db';
import { z } from 'zod';
import { act, audit } from '../access/act.ts';
import { refuse } from '../access/refusal.ts';
import { ROLES, type Session } from '../access/session.ts';
import { type InputOf, parseInput } from '../input/parse-input.ts';
import { email, hashToken, INVITATION_DAYS } from './invitations.ts';

const schema = z.object({ email, role: z.enum(ROLES) });
const DAY_MS = 86_400_000;

/** The token is returned once; only its hash is kept. */
export function createInvitation(
  session: Session,
  teamId: string,
  input: InputOf<typeof schema>,
): Promise<{ invitation: Invitation; token: string }> {
  return act(session, 'ADMIN', ['team', teamId], async (work) => {
    const { tx, userId } = work;
    const fields = parseInput(schema, input);
    if (await tx.member.findFirst({ where: { teamId, user: { email: fields.email } } }))
      refuse('CONFLICT', `${fields.email} is already in this team.`, ['email']);
    const token = randomBytes(24).toString('base64url');
    const expiresAt = new Date(Date.now() + INVITATION_DAYS * DAY_MS);
    const invitation = await tx.invitation.create({
      data: { ...fields, teamId, invitedById: userId, tokenHash: hashToken(token), expiresAt },
    });
    await audit(work, { action: 'invitation.created', subjectId: invitation.id, details: fields });
    return { invitation, token };
  });
}
