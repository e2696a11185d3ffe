import { createHash } from 'node:crypto';
import type { Invitation, Prisma, Transaction } from '@loadwright/db';
import { z } from 'zod';
import { refuse } from '../access/refusal.ts';
import { text } from '../input/fields.ts';

export const INVITATION_DAYS = 7;

export const email = text(254).toLowerCase().pipe(z.email('must be an address such as name@example.com'));

export const hashToken = (token: string): string => createHash('sha256').update(token).digest('hex');

export type InvitationState = 'PENDING' | 'ACCEPTED' | 'REVOKED' | 'EXPIRED';

export function invitationState({ acceptedAt, revokedAt, expiresAt }: Invitation): InvitationState {
  if (acceptedAt) return 'ACCEPTED';
  if (revokedAt) return 'REVOKED';
  return expiresAt <= new Date() ? 'EXPIRED' : 'PENDING';
}

export const pending = (): Prisma.InvitationWhereInput => ({
  acceptedAt: null,
  revokedAt: null,
  expiresAt: { gt: new Date() },
});

/** The token is the proof: whoever holds it may know who is invited to what. */
export function findInvitation(
  db: Transaction,
  token: string,
): Promise<(Invitation & { team: { name: string } }) | null> {
  return db.invitation.findUnique({
    where: { tokenHash: hashToken(token) },
    include: { team: { select: { name: true } } },
  });
}

const WHY_UNUSABLE = {
  ACCEPTED: 'This invitation has already been used.',
  REVOKED: 'This invitation was taken back. Ask for a new one.',
  EXPIRED: 'This invitation has expired. Ask for a new one.',
};

export async function usableInvitation(db: Transaction, tokenHash: string, address: string): Promise<Invitation> {
  const invitation = await db.invitation.findUnique({ where: { tokenHash } });
  if (!invitation) refuse('NOT_FOUND', 'There is no such invitation. Check that the link is whole.', ['token']);
  const state = invitationState(invitation);
  if (state !== 'PENDING') refuse('CONFLICT', WHY_UNUSABLE[state], ['token']);
  if (invitation.email !== address.toLowerCase())
    refuse('FORBIDDEN', `This invitation is for ${invitation.email}. Use that address.`, ['token']);
  return invitation;
}
