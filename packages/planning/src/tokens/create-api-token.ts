import { randomBytes } from 'node:crypto';
import type { ApiToken } from '@loadwright/db';
import { z } from 'zod';
import { act, audit } from '../access/act.ts';
import { refuse } from '../access/refusal.ts';
import { includesRole, ROLES, type Session, userIdInPerson } from '../access/session.ts';
import { daysFromNow } from '../calendar/days.ts';
import { name, wholeNumber } from '../input/fields.ts';
import { type InputOf, parseInput } from '../input/parse-input.ts';
import { hashToken } from '../teams/invitations.ts';
import { requireMember } from '../teams/members.ts';
import { API_TOKEN_PREFIX } from './api-tokens.ts';

export const LONGEST_TOKEN_DAYS = 3650;
/** So that the list of them needs no pages. */
export const MOST_TOKENS_A_MEMBER = 50;

const schema = z.object({ name, role: z.enum(ROLES), expiresInDays: wholeNumber(1, LONGEST_TOKEN_DAYS).optional() });

/** The token is returned once; only its hash is kept. */
export async function createApiToken(
  session: Session,
  teamId: string,
  input: InputOf<typeof schema>,
): Promise<{ apiToken: ApiToken; token: string }> {
  const ownerId = userIdInPerson(session, 'create tokens');
  return act(session, 'VIEWER', ['team', teamId], async (work) => {
    const { tx } = work;
    const { expiresInDays, ...fields } = parseInput(schema, input);
    const owner = await requireMember(work, { userId: ownerId });
    if (!includesRole(owner.role, fields.role))
      refuse('FORBIDDEN', `A token’s role cannot be above yours, which is ${owner.role.toLowerCase()}.`, ['role']);
    if ((await tx.apiToken.count({ where: { teamId, ownerId, revokedAt: null } })) >= MOST_TOKENS_A_MEMBER)
      refuse('CONFLICT', `You have ${MOST_TOKENS_A_MEMBER} tokens in this team, which is the most. Revoke one first.`);
    const token = API_TOKEN_PREFIX + randomBytes(32).toString('hex');
    const expiresAt = expiresInDays ? daysFromNow(expiresInDays) : null;
    const apiToken = await tx.apiToken.create({
      data: { ...fields, teamId, ownerId, expiresAt, tokenHash: hashToken(token) },
    });
    await audit(work, { action: 'token.created', subjectId: apiToken.id, details: { ...fields, expiresInDays } });
    return { apiToken, token };
  });
}
