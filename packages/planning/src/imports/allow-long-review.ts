import type { Transaction } from '@loadwright/db';

/** Reviewing a long list takes seconds without a statement, which on a busy machine could pass for a stalled server. */
export async function allowLongReview(tx: Transaction): Promise<void> {
  await tx.$executeRaw`SET LOCAL idle_in_transaction_session_timeout = '120s'`;
}
