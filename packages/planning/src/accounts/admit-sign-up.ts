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

const schema = z.object({
  name,
  email,
  setupToken: z.string('must be text').optional(),
  invitationToken: z.string('must be text').optional(),
});

export async function signUpRequirement(db: Database, rules: SignUpRules): Promise<SignUpRequirement> {
  if (await db.user.findFirst({ select: { id: true } })) return rules.openSignUp ? 'NOTHING' : 'INVITATION';
  return rules.loopbackOnly ? 'NOTHING' : 'SETUP_TOKEN';
}

/** Refuses a sign-up that may not happen. It does not use the invitation up: accepting does. */
export async function admitSignUp(db: Database, rules: SignUpRules, body: unknown): Promise<void> {
  const { email, setupToken = '', invitationToken } = parseInput(schema, body ?? {});
  const requirement = await signUpRequirement(db, rules);
  if (requirement === 'SETUP_TOKEN') {
    const [given, wanted] = [setupToken.trim(), await ensureSecret(db, 'setup-token')].map(hashToken);
    if (!timingSafeEqual(Buffer.from(given), Buffer.from(wanted)))
      refuse('FORBIDDEN', 'The first account needs the set-up token that the server printed when it started.');
  }
  if (requirement === 'INVITATION') {
    if (!invitationToken) refuse('FORBIDDEN', 'Signing up takes an invitation. Ask an admin of your team for a link.');
    await usableInvitation(db, invitationToken, email);
  }
}
