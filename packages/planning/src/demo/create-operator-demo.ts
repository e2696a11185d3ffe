import type { Database, User } from '@loadwright/db';
import { refuse } from '../access/refusal.ts';
import { accountAt } from '../accounts/account-at.ts';
import { createDemo, type Demo, type DemoOptions, ensureDemo } from './create-demo.ts';

/** For the operator, whose proof is access to the database. Without an address: the only account, or the first to come. */
export async function createOperatorDemo(
  db: Database,
  address: string | undefined,
  options: DemoOptions,
): Promise<Demo & { owner?: User }> {
  const owner = address === undefined ? await onlyAccount(db) : await accountAt(db, address);
  const demo = owner ? await createDemo({ db, userId: owner.id }, options) : await ensureDemo(db, null, options);
  return { ...demo, owner };
}

async function onlyAccount(db: Database): Promise<User | undefined> {
  const [first, second] = await db.user.findMany({ where: { demo: false }, take: 2 });
  if (second) refuse('INVALID', 'There are several accounts. Say whose demo it is with --email.');
  return first;
}
