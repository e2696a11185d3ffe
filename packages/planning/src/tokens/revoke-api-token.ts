import type { ApiToken, Prisma } from '@loadwright/db';
import { act, audit, type Work } from '../access/act.ts';
import { refuse } from '../access/refusal.ts';
import type { Session } from '../access/session.ts';
import { revokePendingInvitations } from '../teams/members.ts';
import { managedTokens } from './api-tokens.ts';

export function revokeApiToken(session: Session, id: string): Promise<ApiToken> {
  return act(session, 'VIEWER', ['apiToken', id], async (work) => {
    if (!(await work.tx.apiToken.findFirst({ where: { id, ...managedTokens(session) } })))
      refuse('FORBIDDEN', 'Only its owner, signed in, or an admin can revoke this token.');
    const [revoked] = await revokeTokens(work, { id });
    if (!revoked) refuse('CONFLICT', 'This token is already revoked.');
    // Or whoever held a leaked token would keep a way in.
    const invited = await work.tx.auditEvent.findMany({
      where: { teamId: work.teamId, apiTokenId: id, action: 'invitation.created' },
    });
    await revokePendingInvitations(work, { id: { in: invited.map(({ subjectId }) => subjectId) } });
    return revoked;
  });
}

export async function revokeTokens(work: Work, where: Prisma.ApiTokenWhereInput): Promise<ApiToken[]> {
  const revoked = await work.tx.apiToken.updateManyAndReturn({
    where: { teamId: work.teamId, revokedAt: null, ...where },
    data: { revokedAt: new Date() },
    include: { owner: true },
  });
  for (const { id, name, owner } of revoked) {
    const details = { name, owner: owner.id === work.userId ? undefined : owner.name };
    await audit(work, { action: 'token.revoked', subjectId: id, details });
  }
  return revoked;
}
