import type { Prisma, Role } from '@loadwright/db';
import type { Work } from '../access/act.ts';

/** Reserved by RFC 2606, so no mailbox or identity provider has such an address. */
const domainOf = (teamId: string): string => `@${teamId.slice(-12)}.invalid`;

/** Also those who have been removed from the team. */
export const standInsOf = (teamId: string): Prisma.UserWhereInput => ({
  demo: true,
  email: { endsWith: domainOf(teamId) },
});

/** A member with no way to sign in. Gives their id. */
export async function addStandIn(
  { tx, teamId }: Omit<Work, 'userId'>,
  name: string,
  role: Role,
  createdAt: Date,
): Promise<string> {
  const email = name.toLowerCase().match(/\w+/g)?.join('-') + domainOf(teamId);
  const memberships = { create: { teamId, role, createdAt } };
  return (await tx.user.create({ data: { name, email, demo: true, createdAt, memberships } })).id;
}
