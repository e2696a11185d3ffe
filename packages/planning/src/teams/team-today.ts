import type { Transaction } from '@loadwright/db';
import { todayIn } from './time-zone.ts';

/** The date in the team's time zone: `2027-01-11`. */
export async function teamToday(tx: Transaction, teamId: string): Promise<string> {
  const { timeZone } = await tx.team.findUniqueOrThrow({ where: { id: teamId } });
  return todayIn(timeZone);
}
