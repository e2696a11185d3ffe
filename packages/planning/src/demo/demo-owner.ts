import type { Prisma, Team, Transaction } from '@loadwright/db';
import { audit, lockTeam } from '../access/act.ts';
import { refuse } from '../access/refusal.ts';
import type { Session } from '../access/session.ts';

/** The audit log cannot be changed, so this event says for good whose demo a team is. */
const OPENED = 'team.demo_opened';

/** A demo that was made before the server had any account. */
export const WAITING: Prisma.TeamWhereInput = { demo: true, members: { none: { user: { demo: false } } } };

export async function handOver(tx: Transaction, teamId: string, userId: string): Promise<void> {
  await tx.member.create({ data: { teamId, userId, role: 'ADMIN' } });
  await audit({ tx, teamId, userId }, { action: OPENED, subjectId: teamId });
}

/** The demo that was made for this person; without one, the demo that waits for the first account. */
export async function demoOf(tx: Transaction, userId: string | null): Promise<Team | null> {
  if (userId === null) return tx.team.findFirst({ where: WAITING });
  const team = await tx.team.findFirst({
    where: { demo: true, auditEvents: { some: { action: OPENED, actorId: userId } } },
  });
  // Or leaving one demo after another would fill the database.
  if (team && !(await tx.member.findUnique({ where: { teamId_userId: { teamId: team.id, userId } } })))
    refuse('CONFLICT', `You are no longer in your demo, "${team.name}". Ask its admin to invite you, or to delete it.`);
  return team;
}

/** Gives a waiting demo to the server's first account, however that signed up. */
export async function claimWaitingDemo({ db, userId, apiToken }: Session): Promise<void> {
  if (userId === null || apiToken) return;
  const waiting = await demoOf(db, null);
  if (!waiting) return;
  await db.$transaction(async (tx) => {
    await lockTeam(tx, waiting.id);
    const first = await tx.user.findFirst({ where: { demo: false }, orderBy: { id: 'asc' } });
    if (first?.id === userId && (await tx.team.findFirst({ where: { id: waiting.id, ...WAITING } })))
      await handOver(tx, waiting.id, userId);
  });
}
