import type { Database } from '@loadwright/db';
import type { Session } from '../access/session.ts';
import { accountAt } from './account-at.ts';

/** better-auth's name for a password among a person's ways to sign in. */
const PASSWORD_PROVIDER = 'credential';

export type SignInMethod = 'PASSWORD' | 'OIDC';

export interface PasswordReset {
  email: string;
  endedSessions: number;
  /** These go on working. */
  activeApiTokens: number;
}

/** A token is told nothing of its owner's account. */
export async function signInMethodsOf({ db, userId, apiToken }: Session): Promise<SignInMethod[]> {
  if (userId === null || apiToken) return [];
  const accounts = await db.account.findMany({ where: { userId }, orderBy: { providerId: 'asc' } });
  return [...new Set(accounts.map(({ providerId }) => (providerId === PASSWORD_PROVIDER ? 'PASSWORD' : 'OIDC')))];
}

export async function endOtherSessions(db: Database, { id, userId }: { id: string; userId: string }): Promise<void> {
  await db.session.deleteMany({ where: { userId, id: { not: id } } });
}

/** For the operator, whose proof is access to the database. Each of the person's teams has it in its audit log. */
export function replacePassword(db: Database, address: string, passwordHash: string): Promise<PasswordReset> {
  return db.$transaction(async (tx) => {
    const user = await accountAt(tx, address);
    const userId = user.id;
    const memberships = await tx.member.findMany({ where: { userId } });
    const key = { providerId: PASSWORD_PROVIDER, accountId: userId };
    await tx.account.upsert({
      where: { providerId_accountId: key },
      create: { ...key, userId, password: passwordHash },
      update: { password: passwordHash },
    });
    const { count: endedSessions } = await tx.session.deleteMany({ where: { userId } });
    const event = { action: 'member.password_reset', details: { name: user.name, email: user.email } };
    await tx.auditEvent.createMany({
      data: memberships.map(({ id, teamId }) => ({ ...event, teamId, subjectId: id })),
    });
    const activeApiTokens = await tx.apiToken.count({
      where: { ownerId: userId, revokedAt: null, OR: [{ expiresAt: null }, { expiresAt: { gt: new Date() } }] },
    });
    return { email: user.email, endedSessions, activeApiTokens };
  });
}
