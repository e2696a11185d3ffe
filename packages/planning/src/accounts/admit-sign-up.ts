import { timingSafeEqual } from 'node:crypto';
import type { Database } from '@loadwright/db';
import { z } from 'zod';
import { refuse } from '../access/refusal.ts';
import { name } from '../input/fields.ts';
import { parseInput } from '../input/parse-input.ts';
import { email, hashToken, usableInvitation } from '../teams/invitations.ts';
import { ensureSecret } from './ensure-secret.ts';

export interface SignUpRules {
  /** Only this machine can reach the server, so whoever comes first is its operator. */
  loopbackOnly: boolean;
  openSignUp: boolean;
}

/** What a new account must show. */
export type SignUpRequirement = 'NOTHING' | 'SETUP_TOKEN' | 'INVITATION';

/** What a newcomer showed. It is hashed, so that it can be stored while they visit an identity provider. */
export interface SignUpProof {
  setupTokenHash: string;
  invitationTokenHash?: string;
}

const person = z.object({ name, email });
const tokens = z.object({
  setupToken: z.string('must be text').default(''),
  invitationToken: z.string('must be text').optional(),
});

export async function signUpRequirement(db: Database, rules: SignUpRules): Promise<SignUpRequirement> {
  if (await db.user.findFirst({ where: { demo: false }, select: { id: true } }))
    return rules.openSignUp ? 'NOTHING' : 'INVITATION';
  return rules.loopbackOnly ? 'NOTHING' : 'SETUP_TOKEN';
}

export function signUpProofOf(body: unknown): SignUpProof {
  const { setupToken, invitationToken } = parseInput(tokens, body ?? {});
  return {
    setupTokenHash: hashToken(setupToken.trim()),
    invitationTokenHash: invitationToken ? hashToken(invitationToken) : undefined,
  };
}

/** Refuses a sign-up that may not happen. It does not use the invitation up: accepting does. */
export async function admitSignUp(
  db: Database,
  rules: SignUpRules,
  body: unknown,
  proof: SignUpProof = signUpProofOf(body),
): Promise<void> {
  const { email } = parseInput(person, body ?? {});
  const requirement = await signUpRequirement(db, rules);
  if (requirement === 'SETUP_TOKEN') {
    const wanted = hashToken(await ensureSecret(db, 'setup-token'));
    if (!timingSafeEqual(Buffer.from(proof.setupTokenHash), Buffer.from(wanted)))
      refuse('FORBIDDEN', 'The first account needs the set-up token that the server printed when it started.');
  }
  if (requirement === 'INVITATION') {
    if (!proof.invitationTokenHash)
      refuse('FORBIDDEN', 'Signing up takes an invitation. Ask an admin of your team for a link.');
    await usableInvitation(db, proof.invitationTokenHash, email);
  }
}
