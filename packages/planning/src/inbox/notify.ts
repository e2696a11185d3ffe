import type { PlanVersion } from '@loadwright/db';
import type { Work } from '../access/act.ts';

/** Tells whoever wrote or submitted a version, and `others`, what a colleague did to it. */
export async function notify(
  { tx, teamId, userId: actorId }: Work,
  { id: versionId, authorId, submittedById }: PlanVersion,
  news: { action: string; comment?: string | null },
  others: string[] = [],
): Promise<void> {
  const concerned = [authorId, submittedById ?? authorId, ...others].filter((id) => id !== actorId);
  if (concerned.length === 0) return;
  const members = await tx.member.findMany({ where: { teamId, userId: { in: concerned } } });
  await tx.notification.createMany({
    data: members.map(({ userId: recipientId }) => ({ teamId, recipientId, actorId, versionId, ...news })),
  });
}
