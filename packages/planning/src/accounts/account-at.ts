import type { Transaction, User } from '@loadwright/db';
import { refuse } from '../access/refusal.ts';
import { email } from '../teams/invitations.ts';

/** The person with this address. A demo's stand-in is nobody's account. */
export async function accountAt(tx: Transaction, address: string): Promise<User> {
  const user = await tx.user.findUnique({ where: { email: email.safeParse(address).data ?? '', demo: false } });
  return user ?? refuse('NOT_FOUND', `No account has the address ${JSON.stringify(address)}.`);
}
